<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField, Message } from 'formwell/components';

  let dialog: HTMLDialogElement;
  let folders = $state(['Inbox']);

  const { form, reset, submitting } = createForm({
    rules: { name: 'required|trim|maxlen:30' },
    onSubmit({ name }, { setErrors }) {
      if (folders.includes(name)) setErrors({ name: 'That folder exists already' });
      else folders.push(name);
    }
  });
</script>

<button onclick={() => dialog.showModal()}>New folder</button>
<p role="status">Folders: {folders.join(', ')}</p>

<dialog bind:this={dialog} aria-label="New folder" onclose={() => reset()}>
  <form method="dialog" {@attach form}>
    <FormField for="name" label="Name" />
    <Message for="" />
    <div>
      <button value="save" aria-disabled={$submitting}>Save</button>
      <button value="cancel" formmethod="dialog" formnovalidate>Cancel</button>
    </div>
  </form>
</dialog>

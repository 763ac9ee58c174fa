<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { formAction } from 'formwell/kit';

  let dialog: HTMLDialogElement;

  function confirmLeave(): Promise<boolean> {
    dialog.returnValue = '';
    dialog.showModal();
    return new Promise((answer) => (dialog.onclose = () => answer(dialog.returnValue === 'leave')));
  }

  const { form, submitter, result } = createForm({
    rules: { note: 'required' },
    plugins: [formAction({ confirmLeave })],
    async onSubmit(_, { submitter }) {
      // An app would send the note here.
      await new Promise((resolve) => setTimeout(resolve, 600));
      return submitter?.id === 'publish' ? 'Published.' : 'Saved.';
    }
  });
</script>

<form method="post" {@attach form}>
  <FormField for="note" label="Note" type="textarea" />
  <div>
    <button id="save">{$submitter?.id === 'save' ? 'Saving…' : 'Save'}</button>
    <button id="publish">{$submitter?.id === 'publish' ? 'Publishing…' : 'Publish'}</button>
  </div>
  <p role="status">{$result}</p>
</form>

<dialog bind:this={dialog} aria-labelledby="question">
  <form method="dialog">
    <p id="question">Your note is not saved. Leave anyway?</p>
    <div>
      <button value="stay">Stay</button>
      <button value="leave">Leave</button>
    </div>
  </form>
</dialog>

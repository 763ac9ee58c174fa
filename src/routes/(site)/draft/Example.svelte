<script lang="ts">
  import { createForm, createList } from 'formwell';
  import { FormField } from 'formwell/components';
  import { draft } from 'formwell/plugins';

  const report = createForm({
    initial: { title: '', steps: [{ text: '' }], reply: false, email: '', code: '' },
    plugins: [draft({ key: 'bug-report' })],
    onSubmit() {}
  });
  const { form, values, submitted } = report;
  const steps = createList(report, 'steps');
  const { rows } = steps;

  let showCode = $state(false);
</script>

<form method="post" {@attach form}>
  <FormField for="title" label="What went wrong?" data-label="A summary" required />

  <fieldset>
    <legend>How to make it happen</legend>
    {#each $rows as { key, name, index } (key)}
      <FormField for="{name}.text" label="Step {index + 1}" required />
      {#if $rows.length > 1}
        <button type="button" onclick={() => steps.remove(index)}>Remove step {index + 1}</button>
      {/if}
    {/each}
    <button type="button" onclick={() => steps.append({ text: '' })}>Add a step</button>
  </fieldset>

  <FormField for="reply" label="I would like a reply" />
  {#if $values.reply}
    <FormField for="email" type="email" autocomplete="email" required />
  {/if}

  <label>
    Support code (optional)
    <input name="code" type={showCode ? 'text' : 'password'} autocomplete="off" />
  </label>
  <label><input type="checkbox" bind:checked={showCode} /> Show the code</label>

  <div>
    <button>Send report</button>
    <button type="reset">Discard draft</button>
  </div>
  <p role="status">
    {#if $submitted}Sent. The draft is forgotten.{/if}
  </p>
</form>

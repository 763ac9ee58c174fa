<script lang="ts">
  import { createForm, createList } from 'formwell';
  import { Message } from 'formwell/components';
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

<form use:form>
  <label>What went wrong? <input name="title" data-label="A summary" required /></label>
  <Message for="title" />

  <fieldset>
    <legend>How to make it happen</legend>
    {#each $rows as { key, name, index } (key)}
      <label>Step {index + 1} <input name="{name}.text" required /></label>
      <Message for="{name}.text" />
      {#if $rows.length > 1}
        <button type="button" onclick={() => steps.remove(index)}>Remove step {index + 1}</button>
      {/if}
    {/each}
    <button type="button" onclick={() => steps.append({ text: '' })}>Add a step</button>
  </fieldset>

  <label><input name="reply" type="checkbox" /> I would like a reply</label>
  {#if $values.reply}
    <label>Email <input name="email" type="email" autocomplete="email" required /></label>
    <Message for="email" />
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

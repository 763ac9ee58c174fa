<script>
  import { createForm } from 'formwell';
  import { ErrorSummary, Inspector, Message } from 'formwell/components';

  const { options, spy } = $props();

  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form } = api;
  // svelte-ignore state_referenced_locally
  const of = spy(api);
</script>

<form use:form>
  <ErrorSummary {of} />
  {#each { length: 30 }, index (index)}
    <input name="field{index}" data-rules="required|minlen:3" />
    <Message {of} for="field{index}" />
    <span data-message-for="field{index}"></span>
  {/each}
</form>
<Inspector {of} />

<!-- A form of `FormField`s, each given as its props. `own` draws the control in a snippet. -->
<script>
  import { createForm } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';

  const { options = {}, fields, summary = undefined, errors = undefined } = $props();

  // svelte-ignore state_referenced_locally
  export const api = createForm({ onSubmit() {}, ...options });
  const { form } = api;
  // svelte-ignore state_referenced_locally
  if (errors) api.setErrors(errors);
</script>

<form method="post" use:form>
  {#if summary === 'before'}<ErrorSummary />{/if}
  {#each fields as { own, ...given }, index (index)}
    {#if own}
      <FormField {...given}>
        {#snippet children({ props, field })}
          <svelte:element this={own} {...props} data-dirty={field.dirty} />
        {/snippet}
      </FormField>
    {:else}
      <FormField {...given} />
    {/if}
  {/each}
  {#if summary === 'after'}<ErrorSummary />{/if}
  <button>Save</button>
</form>

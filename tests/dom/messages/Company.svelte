<script>
  import { createForm } from 'formwell';
  import { ErrorSummary, Message } from 'formwell/components';
  import { untrack } from 'svelte';

  const { options, place } = $props();
  export const api = createForm(untrack(() => options));
  const { form, values } = api;
</script>

<form use:form>
  {#if place.includes('ErrorSummary')}<ErrorSummary />{/if}
  <label><input name="business" type="checkbox" checked /> Business</label>
  {#if $values.business !== false}
    <label>VAT <input name="vat" /></label>
    <Message for="vat" />
  {/if}
  <button>Save</button>
  {#if place.includes('Message')}<Message for="" />{/if}
</form>

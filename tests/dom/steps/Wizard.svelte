<script>
  import { createForm, createSteps } from 'formwell';
  import { untrack } from 'svelte';

  const { options, nextType = 'submit', heading = false } = $props();
  export const api = createForm(untrack(() => options));
  const steps = createSteps(api, [
    ['email', 'name', 'business', 'company', 'photo'],
    ['address', 'vat', 'speed', 'extras'],
    []
  ]);
  const { form, values } = api;
  const { step } = steps;
</script>

<form use:form aria-label="Wizard">
  {#if $step === 0}
    <label>Name <input name="name" required /></label>
    <label>Email <input name="email" data-rules="email" /></label>
    <label>Business <input name="business" type="checkbox" /></label>
    {#if $values.business}
      <label>Company <input name="company" required /></label>
    {/if}
    <label>Photo <input name="photo" type="file" /></label>
  {:else if $step === 1}
    {#if heading}<h2 tabindex="-1" {@attach (element) => element.focus()}>Delivery</h2>{/if}
    <label>City <input name="address.city" data-rules="required" /></label>
    {#if $values.business}
      <label>VAT <input name="vat" required /></label>
    {/if}
    <label>Slow <input name="speed" type="radio" value="slow" checked /></label>
    <label>Fast <input name="speed" type="radio" value="fast" /></label>
    <label>Wrap <input name="extras" type="checkbox" value="wrap" /></label>
    <label>Note <textarea name="address.note"></textarea></label>
  {/if}
  {#if $step === 2}
    <button>Send</button>
  {:else if nextType === 'submit'}
    <button>Next</button>
    <button formnovalidate>Save draft</button>
  {:else}
    <button type="button" onclick={steps.next}>Next</button>
  {/if}
  {#if $step > 0}<button type="button" onclick={steps.back}>Back</button>{/if}
</form>

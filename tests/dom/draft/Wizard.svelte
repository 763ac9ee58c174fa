<script lang="ts">
  import { createForm, createList, createSteps } from 'formwell';

  const { options, withPassword = false } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  export const guests = createList(api, 'guests');
  const { form, values } = api;
  const { rows } = guests;
  const { step } = createSteps(api, [['name', 'pin'], ['business', 'company', 'guests'], ['note']]);
</script>

<form use:form>
  {#if $step === 0}
    <input name="name" required />
    {#if withPassword}<input name="pin" type="password" required />{/if}
  {:else if $step === 1}
    <input name="business" type="checkbox" />
    {#if $values.business}<input name="company" required />{/if}
    {#each $rows as row (row.key)}<input name="{row.name}.name" required />{/each}
  {:else}
    <input name="note" />
  {/if}
</form>

<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';
  import Picker from './Picker.svelte';

  const { options, choices, carried = false } = $props();
  export const api = createForm(untrack(() => options));
  const { form, field, touched } = api;
  const pick = field('pick');
</script>

<form use:form>
  {#if carried}
    <Picker {choices} bind:value={pick.value} />
    <input type="hidden" name="pick" />
  {:else}
    <Picker {choices} bind:value={pick.value} onfocusout={() => ($touched.pick = true)} />
  {/if}
  <output>{pick.error}</output>
  <button>Save</button>
</form>

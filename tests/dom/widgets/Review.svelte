<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';
  import Picker from './Picker.svelte';

  const { options, choices } = $props();
  export const api = createForm(untrack(() => options));
  const { form, field, touched } = api;
  const pick = field('pick');
</script>

<form use:form>
  <Picker {choices} bind:value={pick.value} onfocusout={() => ($touched.pick = true)} />
  <output>{pick.error}</output>
  <button>Save</button>
</form>

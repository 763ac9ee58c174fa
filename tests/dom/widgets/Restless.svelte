<!-- A widget that answers every value with a longer one. -->
<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';

  const { options } = $props();
  export const api = createForm(untrack(() => options));
  const { form, values } = api;
</script>

<form use:form>
  <input type="hidden" name="c" value={$values.c ? JSON.stringify([$values.c]) : ''} />
</form>

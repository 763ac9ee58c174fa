<!-- Each handler writes the whole of `$values` back, as a bound widget does. -->
<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';

  const { options } = $props();
  export const api = createForm(untrack(() => options));
  const { form, values } = api;
</script>

<form use:form>
  <input name="a" hidden oninput={(event) => ($values.a = event.currentTarget.value)} />
  <input name="b" oninput={(event) => ($values.c = event.currentTarget.value.toUpperCase())} />
  <input name="c" />
  <input name="d" hidden oninput={(event) => ($values.d = event.currentTarget.value)} />
  <output>{$values.a}</output>
</form>

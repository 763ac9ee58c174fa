<script lang="ts">
  import { createForm, setFormDefaults } from 'formwell';
  import Status from './Status.svelte';

  const { options, defaults = undefined } = $props();
  // svelte-ignore state_referenced_locally
  if (defaults) setFormDefaults(defaults);
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form } = api;
</script>

<form use:form><input name="a" /><input name="b" /><Status /></form>

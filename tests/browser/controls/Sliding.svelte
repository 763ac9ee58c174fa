<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';
  import { slide } from 'svelte/transition';

  const { options } = $props();
  export const api = createForm(untrack(() => options));
  export const view = $state({ on: true });
  const { form } = api;
</script>

<form use:form>
  <input name="town" />
  {#if view.on}
    <div transition:slide={{ duration: 60_000 }}><input name="street" required /></div>
  {/if}
</form>

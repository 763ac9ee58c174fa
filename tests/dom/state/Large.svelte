<script lang="ts">
  import { createForm } from 'formwell';

  const { options, names, onRender } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form, field } = api;
</script>

<div use:form>
  {#each names as name (name)}
    <p><input {name} data-rules="required" />{onRender(name, field(name).error)}</p>
  {/each}
</div>

<script lang="ts">
  import { createForm } from 'formwell';

  const { options } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form, values } = api;
</script>

<form use:form>
  <select name="size" bind:value={$values.size}>
    {#each [1, 2, 3] as size (size)}<option value={size}>{size}</option>{/each}
  </select>
  {#each [1, 2] as floor (floor)}
    <input name="floor" type="radio" value={floor} bind:group={$values.floor} />
  {/each}
</form>

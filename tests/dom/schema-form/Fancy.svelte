<script>
  const { attributes, options } = $props();
</script>

{#if options}
  <select {...attributes} data-fancy>
    <option></option>
    {#each options as { value, label } (value)}<option {value}>{label}!</option>{/each}
  </select>
{:else}
  <input {...attributes} data-fancy />
{/if}

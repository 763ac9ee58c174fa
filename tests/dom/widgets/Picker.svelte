<!-- A widget with no input at all. -->
<script>
  let { value = $bindable(), choices, ...rest } = $props();
</script>

<div role="group" {...rest}>
  {#each choices as [label, choice] (label)}
    <button
      type="button"
      aria-pressed={JSON.stringify(value) === JSON.stringify(choice)}
      onclick={() => (value = choice)}
    >
      {label}
    </button>
  {/each}
</div>

<!-- `Field` is one of Bits UI's date or time fields or pickers, which all have the same parts. -->
<script>
  let { Field, range = false, name, required, value = $bindable() } = $props();
</script>

{#snippet input(props)}
  <Field.Input {...props}>
    {#snippet children({ segments })}
      {#each segments as { part, value }, index (index)}
        <Field.Segment {part}>{value}</Field.Segment>
      {/each}
    {/snippet}
  </Field.Input>
{/snippet}

<Field.Root hourCycle={24} {required} aria-label={range ? 'Answer' : undefined} bind:value>
  <Field.Label>Answer</Field.Label>
  {#if range}
    {@render input({ type: 'start', name: `${name}.start` })}
    {@render input({ type: 'end', name: `${name}.end` })}
  {:else}
    {@render input({ name })}
  {/if}
</Field.Root>

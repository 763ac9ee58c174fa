<script>
  import * as Bits from 'bits-ui';

  const { Checkbox, Combobox, PinInput, RadioGroup, RatingGroup } = Bits;
  const { Select, Slider, Switch, ToggleGroup } = Bits;

  let { kind, type = 'single', name, required, value = $bindable() } = $props();
  const id = $props.id();
  const COLOURS = ['red', 'green', 'blue'];
</script>

{#if kind === 'select'}
  <label for={id}>Answer</label>
  <Select.Root {type} {name} {required} bind:value>
    <Select.Trigger {id}><Select.Value placeholder="Choose" /></Select.Trigger>
    <Select.Portal>
      <Select.Content>
        {#each COLOURS as colour (colour)}
          <Select.Item value={colour}>{colour}</Select.Item>
        {/each}
      </Select.Content>
    </Select.Portal>
  </Select.Root>
{:else if kind === 'combobox'}
  <label for={id}>Answer</label>
  <Combobox.Root type="single" {name} {required} bind:value inputValue={value}>
    <Combobox.Input {id} />
    <Combobox.Trigger aria-label="Open">▾</Combobox.Trigger>
    <Combobox.Portal>
      <Combobox.Content>
        {#each COLOURS as colour (colour)}
          <Combobox.Item value={colour} label={colour}>{colour}</Combobox.Item>
        {/each}
      </Combobox.Content>
    </Combobox.Portal>
  </Combobox.Root>
{:else if kind === 'checkbox'}
  <Checkbox.Root {id} {name} {required} bind:checked={value}>✓</Checkbox.Root>
  <label for={id}>Answer</label>
{:else if kind === 'switch'}
  <Switch.Root {id} {name} {required} bind:checked={value}><Switch.Thumb /></Switch.Root>
  <label for={id}>Answer</label>
{:else if kind === 'checkbox group'}
  <Checkbox.Group {name} bind:value>
    <Checkbox.GroupLabel>Answer</Checkbox.GroupLabel>
    {#each COLOURS as colour (colour)}
      <Checkbox.Root value={colour}>{colour}</Checkbox.Root>
    {/each}
  </Checkbox.Group>
{:else if kind === 'radio group'}
  <RadioGroup.Root aria-label="Answer" {name} {required} bind:value>
    {#each COLOURS as colour (colour)}
      <RadioGroup.Item value={colour}>{colour}</RadioGroup.Item>
    {/each}
  </RadioGroup.Root>
{:else if kind === 'rating group'}
  <RatingGroup.Root aria-label="Answer" {name} bind:value>
    {#snippet children({ items })}
      {#each items as { index } (index)}
        <RatingGroup.Item {index}>★</RatingGroup.Item>
      {/each}
    {/snippet}
  </RatingGroup.Root>
{:else if kind === 'PIN input'}
  <label for={id}>Answer</label>
  <PinInput.Root inputId={id} maxlength={4} {name} {required} bind:value>
    {#snippet children({ cells })}
      {#each cells as cell, index (index)}
        <PinInput.Cell {cell}>{cell.char}</PinInput.Cell>
      {/each}
    {/snippet}
  </PinInput.Root>
{:else if kind === 'slider'}
  <!-- This and the toggle group take no name. -->
  <Slider.Root type="single" bind:value>
    <Slider.Thumb index={0} aria-label="Answer">●</Slider.Thumb>
  </Slider.Root>
  <input type="hidden" {name} {value} />
{:else if kind === 'toggle group'}
  <ToggleGroup.Root type="single" aria-label="Answer" bind:value>
    {#each COLOURS as colour (colour)}
      <ToggleGroup.Item type="button" value={colour}>{colour}</ToggleGroup.Item>
    {/each}
  </ToggleGroup.Root>
  <input type="hidden" {name} {value} />
{/if}

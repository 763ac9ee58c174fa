<!-- A Bits UI select. With a `name`, it renders a hidden input, which the form finds. -->
<script lang="ts">
  import { Select } from 'bits-ui';

  let { name, value = $bindable() }: { name: string; value?: string } = $props();

  const id = $props.id();
  const roasts = ['Light', 'Medium', 'Dark'];
</script>

<div>
  <label id="{id}-label" for={id}>Roast</label>
  <Select.Root type="single" {name} bind:value>
    <Select.Trigger {id} role="combobox" aria-labelledby="{id}-label" aria-controls="{id}-list">
      {value || 'Choose a roast'} <span aria-hidden="true">▾</span>
    </Select.Trigger>
    <Select.Content id="{id}-list" aria-labelledby="{id}-label" align="start" sideOffset={4}>
      {#each roasts as roast (roast)}
        <Select.Item value={roast} label={roast}>{roast}</Select.Item>
      {/each}
    </Select.Content>
  </Select.Root>
</div>

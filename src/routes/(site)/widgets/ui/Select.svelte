<script lang="ts">
  import { Select } from 'bits-ui';
  import type { ControlProps } from 'formwell/components';

  interface Props extends ControlProps {
    options: Record<string, string>;
    value?: string;
  }

  let { name, required, options, value = $bindable(), ...trigger }: Props = $props();
</script>

<!-- The root takes the name, for its hidden input. The rest goes to what a person operates. -->
<Select.Root type="single" {name} bind:value>
  <Select.Trigger
    {...trigger}
    role="combobox"
    aria-required={required}
    aria-controls="{trigger.id}-list"
  >
    {options[value ?? ''] ?? 'Choose…'}
  </Select.Trigger>
  <Select.Content
    id="{trigger.id}-list"
    aria-labelledby={trigger['aria-labelledby']}
    sideOffset={4}
  >
    {#each Object.entries(options) as [value, label] (value)}
      <Select.Item {value} {label}>{label}</Select.Item>
    {/each}
  </Select.Content>
</Select.Root>

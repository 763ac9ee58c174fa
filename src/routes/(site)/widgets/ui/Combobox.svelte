<script lang="ts">
  import { Combobox } from 'bits-ui';
  import type { ControlProps } from 'formwell/components';

  interface Props extends ControlProps {
    options: Record<string, string>;
    value?: string;
  }

  let { name, options, value = $bindable(), ...input }: Props = $props();

  /** What is being typed. When the list closes, the input shows the choice again. */
  let search = $state<string>();
  const found = $derived(
    Object.entries(options).filter(([, label]) =>
      label.toLowerCase().includes(search?.trim().toLowerCase() ?? '')
    )
  );
</script>

<Combobox.Root
  type="single"
  {name}
  bind:value
  allowDeselect={false}
  inputValue={search ?? options[value ?? ''] ?? ''}
  onOpenChange={(open) => open || (search = undefined)}
>
  <Combobox.Input
    {...input}
    autocomplete="off"
    aria-controls="{input.id}-list"
    oninput={({ currentTarget }) => {
      search = currentTarget.value;
      if (!search) value = '';
    }}
  />
  <Combobox.Content id="{input.id}-list" aria-labelledby={input['aria-labelledby']} sideOffset={4}>
    {#each found as [value, label] (value)}
      <Combobox.Item {value} {label}>{label}</Combobox.Item>
    {:else}
      <div role="option" aria-selected="false" aria-disabled="true">Nothing found</div>
    {/each}
  </Combobox.Content>
</Combobox.Root>

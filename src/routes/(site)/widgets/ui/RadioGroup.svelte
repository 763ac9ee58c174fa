<script lang="ts">
  import { RadioGroup } from 'bits-ui';
  import type { ControlProps } from 'formwell/components';

  interface Props extends ControlProps {
    options: Record<string, string>;
    value?: string;
  }

  let { options, value = $bindable(), ...group }: Props = $props();
</script>

<RadioGroup.Root {...group} bind:value>
  {#each Object.entries(options) as [value, label] (value)}
    <label><RadioGroup.Item {value} /> {label}</label>
  {/each}
</RadioGroup.Root>

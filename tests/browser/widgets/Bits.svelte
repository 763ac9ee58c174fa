<!-- Bits UI's widgets, each with only a name, or also bound to its field. -->
<script>
  import { Checkbox, RadioGroup, Select } from 'bits-ui';
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';

  const props = $props();
  const { options, bound } = untrack(() => props);
  export const api = createForm(options);
  const { form, field } = api;

  const own = $state({ colour: '', sizes: [], terms: false, days: [], speed: '' });
  const get = (name) => (bound ? (field(name).value ?? own[name]) : own[name]);
  const set = (name) => (value) => {
    if (bound) field(name).value = value;
    else own[name] = value;
  };
</script>

{#snippet select(name, type, choices)}
  <div>
    <span id="{name}-label">The {name}</span>
    <Select.Root {type} {name} bind:value={() => get(name), set(name)}>
      <Select.Trigger aria-labelledby="{name}-label" data-testid={name}>
        [{get(name)}]
      </Select.Trigger>
      <Select.Portal>
        <Select.Content>
          {#each choices as value (value)}
            <Select.Item {value} label={value}>{value}</Select.Item>
          {/each}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  </div>
{/snippet}

<form use:form>
  <input name="first" aria-label="First" />
  {@render select('colour', 'single', ['red', 'blue'])}
  {@render select('sizes', 'multiple', ['small', 'medium', 'large'])}

  <Checkbox.Root name="terms" id="terms" bind:checked={() => get('terms'), set('terms')}>
    ✓
  </Checkbox.Root>
  <label for="terms">The terms</label>

  <Checkbox.Group name="days" bind:value={() => get('days'), set('days')}>
    <Checkbox.GroupLabel>The days</Checkbox.GroupLabel>
    {#each ['mon', 'tue'] as value (value)}
      <Checkbox.Root {value} aria-label={value}>✓</Checkbox.Root>
    {/each}
  </Checkbox.Group>

  <RadioGroup.Root
    name="speed"
    aria-label="The speed"
    bind:value={() => get('speed'), set('speed')}
  >
    {#each ['slow', 'fast'] as value (value)}
      <RadioGroup.Item {value} aria-label={value}>○</RadioGroup.Item>
    {/each}
  </RadioGroup.Root>
  <button>Save</button>
</form>

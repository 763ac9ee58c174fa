<!-- Widgets and rich text in the rows of a list, which is in a step. -->
<script>
  import { Checkbox, RadioGroup } from 'bits-ui';
  import { createForm, createList, createSteps } from 'formwell';
  import { untrack } from 'svelte';

  const { options, leave = 0 } = $props();
  export const api = createForm(untrack(() => options));
  export const list = createList(api, 'parcels');
  const { form, field } = api;
  const { rows } = list;
  const { step } = createSteps(api, [['parcels'], ['note']]);
  const linger = () => ({ duration: leave });
</script>

<form use:form>
  {#if $step === 0}
    <div out:linger>
      {#each $rows as { key, name } (key)}
        {@const [speed, fragile] = ['speed', 'fragile'].map((part) => field(`${name}.${part}`))}
        <fieldset>
          <RadioGroup.Root name={speed.name} aria-label="Speed" bind:value={speed.value}>
            <RadioGroup.Item value="slow" aria-label="Slow">○</RadioGroup.Item>
            <RadioGroup.Item value="fast" aria-label="Fast">○</RadioGroup.Item>
          </RadioGroup.Root>
          <Checkbox.Root name={fragile.name} aria-label="Fragile" bind:checked={fragile.value}>
            ✓
          </Checkbox.Root>
          <div contenteditable data-name="{name}.card" data-html aria-label="Card"></div>
        </fieldset>
      {/each}
    </div>
  {:else}
    <input name="note" aria-label="Note" />
  {/if}
</form>

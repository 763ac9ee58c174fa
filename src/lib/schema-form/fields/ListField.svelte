<script lang="ts">
  import { tick } from 'svelte';
  import { createList } from '../../index.js';
  import { getShared } from '../context.js';
  import { blankRow } from '../defaults.js';
  import Field from '../Field.svelte';
  import { itemOf, type Spec } from '../spec.js';
  import { word } from '../words.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();
  const { form } = shared;

  const list = $derived(createList(form, spec.name));
  const rows = $derived(list.rows.current);

  async function add(): Promise<void> {
    const index = rows.length;
    list.append(blankRow(spec.outline.item(index)));
    await tick();
    form.field(`${spec.name}.${index}`).focus();
  }
</script>

{#snippet mover(
  key: 'move-up' | 'move-down',
  arrow: string,
  label: string,
  from: number,
  to: number
)}
  {@const isStuck = to < 0 || to >= rows.length}
  <!-- A disabled button would lose the focus when its row reaches the end. -->
  <button
    type="button"
    title={word(form, key, label)}
    aria-label={word(form, key, label)}
    aria-disabled={isStuck}
    onclick={() => isStuck || list.move(from, to)}
  >
    {arrow}
  </button>
{/snippet}

<Frame {spec} as="group">
  {#each rows as { key, name, index } (key)}
    {@const row = itemOf(shared, spec, name, index)}
    <div data-row="">
      <Field spec={row} />
      {#if !spec.readonly}
        <div data-row-actions="">
          {#if rows.length > 1}
            {@render mover('move-up', '↑', row.label, index, index - 1)}
            {@render mover('move-down', '↓', row.label, index, index + 1)}
          {/if}
          <button type="button" onclick={() => list.remove(index)}>
            {word(form, 'remove', row.label)}
          </button>
        </div>
      {/if}
    </div>
  {/each}
  {#if !spec.readonly}
    <button
      type="button"
      disabled={rows.length >= (spec.outline.get('maxItems') ?? Infinity)}
      onclick={add}
    >
      {word(form, 'add', spec.label)}
    </button>
  {/if}
</Frame>

<style>
  :where([aria-disabled='true']) {
    opacity: 0.5;
  }
</style>

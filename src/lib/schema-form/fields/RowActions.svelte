<!--
@component
The buttons that move and remove one row of a list.
-->
<script lang="ts">
  import type { List } from '../../index.js';
  import { getShared } from '../context.js';
  import type { FieldOverride } from '../overrides.js';
  import { word } from '../words.js';

  interface Props {
    list: List;
    override: FieldOverride;
    label: string;
    index: number;
    /** The first and the last index that a row can move to. */
    first: number;
    last: number;
  }

  const { list, override, label, index, first, last }: Props = $props();
  const { form } = getShared();

  const canMove = $derived(override.movable !== false && first < last);
  const canRemove = $derived(override.removable !== false);
</script>

{#snippet mover(key: 'move-up' | 'move-down', arrow: string, to: number)}
  {@const isStuck = to < first || to > last}
  <!-- A disabled button would lose the focus when its row reaches the end. -->
  <button
    type="button"
    title={word(form, key, label)}
    aria-label={word(form, key, label)}
    aria-disabled={isStuck}
    onclick={() => isStuck || list.move(index, to)}
  >
    {arrow}
  </button>
{/snippet}

{#if canMove || canRemove}
  <div data-row-actions="">
    {#if canMove}
      {@render mover('move-up', '↑', index - 1)}
      {@render mover('move-down', '↓', index + 1)}
    {/if}
    {#if canRemove}
      <button type="button" onclick={() => list.remove(index)}>
        {word(form, 'remove', label)}
      </button>
    {/if}
  </div>
{/if}

<style>
  :where([aria-disabled='true']) {
    opacity: 0.5;
  }
</style>

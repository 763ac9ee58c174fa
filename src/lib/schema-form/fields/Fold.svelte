<!--
@component
The fieldset of an object or a tuple. One that holds itself opens with a button, a level at a time.
-->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { isContainer } from '../../data/values.js';
  import { getShared } from '../context.js';
  import { blankRow } from '../defaults.js';
  import { folds, type KindProps } from '../spec.js';
  import { toValues } from '../to-values.js';
  import { word } from '../words.js';
  import Frame from './Frame.svelte';

  const { spec, kind, children: content }: KindProps & { children: Snippet } = $props();
  const shared = getShared();
  const { form } = shared;

  const canFold = $derived((kind === 'group' || spec.outline.tupleLength > 0) && folds(spec));
  const isOpen = $derived(!canFold || isContainer(form.field(spec.name).value));
  let closing = $state(false);
  let button = $state<HTMLElement>();

  async function toggle(): Promise<void> {
    closing = isOpen;
    // Controls that are still on the page would write their blanks back.
    await tick();
    form.setValues(toValues(shared.overrides, spec, closing ? undefined : blankRow(spec.outline)));
    closing = false;
    await tick();
    if (!form.field(spec.name).focus()) button?.focus();
  }
</script>

<Frame {spec} {kind} group>
  {#if isOpen && !closing}{@render content()}{/if}
  {#if canFold && !spec.readonly}
    <button type="button" bind:this={button} onclick={toggle}>
      {word(form, isOpen ? 'remove' : 'add', spec.label)}
    </button>
  {/if}
</Frame>

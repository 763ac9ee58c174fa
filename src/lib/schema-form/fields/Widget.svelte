<!--
@component
A field whose control shows something other than its value. A hidden input carries the value, and
until the page has JavaScript that input is a plain text control.
-->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { check, inputProps, type CheckList } from '../../index.js';
  import { getShared } from '../context.js';
  import type { ControlAttributes } from '../overrides.js';
  import type { KindProps } from '../spec.js';
  import Frame from './Frame.svelte';

  interface Props extends KindProps {
    checks?: CheckList;
    rules?: string[];
    advice?: string;
    /** Shows what to type into the plain control. */
    placeholder?: string;
    children: Snippet<[attributes: Omit<ControlAttributes, 'name'>]>;
  }

  const { spec, kind, checks, rules, advice, placeholder, children: widget }: Props = $props();
  const { form } = getShared();

  let live = $state(false);
  onMount(() => (live = true));

  /** What belongs on the input that has the value. */
  const CARRIED = /^(name|type|value|defaultChecked|data-rules)$/;
  const shown = (all: ControlAttributes): Omit<ControlAttributes, 'name'> =>
    Object.fromEntries(
      Object.entries(all).filter(([key]) => !CARRIED.test(key))
    ) as ControlAttributes;
</script>

<Frame {spec} {kind} {rules} {advice}>
  {#snippet children(all)}
    <div data-widget={kind}>
      {#if live}{@render widget(shown(all))}{/if}
      <input
        {...inputProps(form, spec.name, { type: live ? 'hidden' : 'text' })}
        {...live
          ? { 'data-label': all['data-label'], 'data-rules': all['data-rules'] }
          : { placeholder, ...all }}
        use:check={checks}
      />
    </div>
  {/snippet}
</Frame>

<style>
  :where([data-widget]) {
    position: relative;
  }
</style>

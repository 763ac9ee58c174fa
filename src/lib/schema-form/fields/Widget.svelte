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
  import { attributesOf, type Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  interface Props {
    spec: Spec;
    checks?: CheckList;
    /** Shows what to type into the plain control. */
    placeholder?: string;
    children: Snippet<[attributes: Omit<ControlAttributes, 'name'>]>;
  }

  const { spec, checks, placeholder, children }: Props = $props();
  const shared = getShared();

  let live = $state(false);
  onMount(() => (live = true));

  const all = $derived(attributesOf(shared, spec));
  const carried = $derived({ 'data-label': all['data-label'], 'data-rules': all['data-rules'] });
  const shown = $derived({ ...all, name: undefined, 'data-rules': undefined });
</script>

<Frame {spec}>
  <div data-widget="">
    {#if live}{@render children(shown)}{/if}
    <input
      {...inputProps(shared.form, spec.name, { type: live ? 'hidden' : 'text' })}
      {...live ? carried : { ...all, placeholder }}
      use:check={checks}
    />
  </div>
</Frame>

<style>
  :where([data-widget]) {
    position: relative;
  }
</style>

<!--
@component
What stands around a field's controls: its label or legend, its hint and its message.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Message } from '../../components/index.js';
  import { getShared } from '../context.js';
  import { descriptionsOf, needsAnswer, type Spec } from '../spec.js';

  interface Props {
    spec: Spec;
    /** A `group` has several controls, and a `box` is a checkbox, which stands before its words. */
    as?: 'single' | 'box' | 'group';
    children: Snippet;
  }

  const { spec, as = 'single', children }: Props = $props();
  const shared = getShared();

  const id = $derived(shared.idOf(spec.name));
  const hint = $derived(spec.outline.get('description'));
  const mark = $derived(spec.required && needsAnswer(spec.outline));
</script>

{#snippet title()}
  {spec.label}{#if mark}<span aria-hidden="true" data-required=""></span>{/if}
{/snippet}

{#snippet help()}
  {#if hint}<small class="line" id="{id}:hint">{hint}</small>{/if}
{/snippet}

{#if as === 'group'}
  <fieldset {id} data-field={spec.name} aria-describedby={descriptionsOf(shared, spec)}>
    <legend>{@render title()}</legend>
    {@render help()}
    <Message for={spec.name} id="{id}:message" />
    {@render children()}
  </fieldset>
{:else}
  <div data-field={spec.name}>
    {#if as === 'box'}
      <label for={id}>{@render children()} <span>{@render title()}</span></label>
      {@render help()}
    {:else}
      <label class="line" for={id}>{@render title()}</label>
      {@render help()}
      {@render children()}
    {/if}
    <Message for={spec.name} id="{id}:message" />
  </div>
{/if}

<style>
  :where([data-required])::after {
    content: '\a0*';
  }
  :where(.line) {
    display: block;
  }
</style>

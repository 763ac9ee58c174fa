<script lang="ts">
  import { inputProps } from '../../index.js';
  import { optionsOf } from '../choices.js';
  import { getShared } from '../context.js';
  import { holdsSeveral } from '../kind.js';
  import type { KindProps } from '../spec.js';
  import { word } from '../words.js';
  import Frame from './Frame.svelte';

  const { spec, kind }: KindProps = $props();
  const { form } = getShared();

  const isList = $derived(holdsSeveral(kind, spec.outline));
  const held = $derived([form.field(spec.name).value ?? ''].flat().map(String));
  const outline = $derived(isList ? spec.outline.item(0) : spec.outline);
  const options = $derived(optionsOf(form, outline, spec.override.options, held));
  const blank = $derived({ value: '', label: spec.override.placeholder ?? word(form, 'choose') });
</script>

<Frame {spec} {kind} type="select" {options} more={isList ? { multiple: true } : undefined}>
  {#snippet children(attributes)}
    <!-- A select has no read-only state, and a disabled one would not be submitted. -->
    <select
      {...isList ? inputProps(form, `${spec.name}[]`, { type: 'select' }) : {}}
      {...{ ...attributes, placeholder: undefined }}
      aria-readonly={spec.readonly || undefined}
    >
      {#each isList ? options : [blank, ...options] as { value, label } (value)}
        <option {value} disabled={spec.readonly && !held.includes(value)}>{label}</option>
      {/each}
    </select>
  {/snippet}
</Frame>
<!-- It posts the answer when nothing is selected. -->
{#if isList}<input type="hidden" name={spec.name} value="" />{/if}

<!--
@component
The select that chooses among the alternatives of a value.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { FormField } from '../../components/index.js';
  import { isFixed } from '../../json-schema/chosen.js';
  import type { Outline } from '../../json-schema/outline.js';
  import { alternativeTitles } from '../choices.js';
  import { getShared } from '../context.js';
  import type { Spec } from '../spec.js';
  import { word } from '../words.js';

  interface Props {
    /** The value's field. */
    spec: Spec;
    /** The name of its mark. */
    name: string;
    alternatives: Outline[];
    pick: number | undefined;
    hint?: string;
    /** A person has chosen another alternative. */
    onswitch(): void;
  }

  const { spec, name, alternatives, pick, hint, onswitch }: Props = $props();
  const { form, idOf } = getShared();

  const label = $derived(spec.name ? word(form, 'type-of', spec.label) : word(form, 'type'));
  const titles = $derived(alternativeTitles(form, alternatives, spec.override.options));
  const first = untrack(() => pick);
</script>

<FormField
  of={form}
  for={name}
  id={idOf(name)}
  {label}
  {hint}
  type="select"
  outer={{ 'data-chooser': '' }}
>
  {#snippet children({ props })}
    <select
      {...props}
      data-label={spec.label}
      aria-readonly={spec.readonly || undefined}
      oninputcapture={onswitch}
      onchangecapture={onswitch}
    >
      <!-- A constant has no control to leave blank. -->
      {#if alternatives.some(isFixed)}
        <option value="" disabled={spec.readonly && pick !== undefined}>
          {word(form, 'choose')}
        </option>
      {/if}
      {#each titles as title, index (index)}
        <option
          value={`${index}`}
          selected={index === first}
          disabled={spec.readonly && index !== pick}
        >
          {title}
        </option>
      {/each}
    </select>
  {/snippet}
</FormField>

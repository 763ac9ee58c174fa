<script lang="ts">
  import { inputProps } from '../../index.js';
  import { optionsOf } from '../choices.js';
  import { getShared } from '../context.js';
  import { attributesOf, type Spec } from '../spec.js';
  import { word } from '../words.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();
  const { form } = shared;

  const value = $derived(`${form.field(spec.name).value ?? ''}`);
  const options = $derived([['', word(form, 'choose')], ...optionsOf(form, spec.outline, value)]);
</script>

<Frame {spec}>
  <!-- A select has no read-only state, and a disabled one would not be submitted. -->
  <select
    {...inputProps(form, spec.name, { type: 'select' })}
    {...attributesOf(shared, spec)}
    aria-readonly={spec.readonly || undefined}
  >
    {#each options as [option, title] (option)}
      <option value={option} disabled={spec.readonly && option !== value}>{title}</option>
    {/each}
  </select>
</Frame>

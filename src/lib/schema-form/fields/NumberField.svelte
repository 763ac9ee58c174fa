<script lang="ts">
  import { inputProps } from '../../index.js';
  import { getShared } from '../context.js';
  import { attributesOf, type Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();

  const isWhole = $derived(spec.outline.is('integer'));
  const least = $derived(spec.outline.get('minimum') ?? spec.outline.get('exclusiveMinimum'));
  // The number pads of some phones have no minus sign.
  const inputmode = $derived(Number(least) >= 0 ? (isWhole ? 'numeric' : 'decimal') : undefined);
</script>

<Frame {spec}>
  <!-- A number input would drop the comma of 1,5 unseen, and read numbers otherwise than the server. -->
  <input
    {inputmode}
    {...inputProps(shared.form, spec.name, { type: 'text' })}
    {...attributesOf(shared, spec, [isWhole ? 'integer' : 'number'])}
  />
</Frame>

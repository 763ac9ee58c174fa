<!--
@component
Posts one value of the data that its control cannot show exactly, such as `null`.
-->
<script lang="ts">
  import { WAS } from '../json-schema/marks.js';
  import { getShared } from './context.js';
  import type { Origin } from './origin.svelte.js';
  import { holdsSecret, noteOf } from './start.js';

  const { origin }: { origin: Origin } = $props();
  const { form } = getShared();

  const note = $derived(noteOf(form, origin));
  const value = $derived(origin.was!.value);
  const isSecret = $derived(
    !!note && !!value && (origin.isSecret || holdsSecret(form, origin.name!, value))
  );
</script>

{#if note && !isSecret}<input type="hidden" name={WAS} value={note} data-ignore="" />{/if}

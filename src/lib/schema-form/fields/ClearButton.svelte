<!--
@component
Empties a field whose control has no way back to nothing.
-->
<script lang="ts">
  import { getShared } from '../context.js';
  import type { Spec } from '../spec.js';
  import { word } from '../words.js';

  interface Props {
    spec: Spec;
    /** Whether to offer it although the field has no value. */
    always?: boolean;
    onclear?(): void;
  }

  const { spec, always = false, onclear }: Props = $props();
  const { form } = getShared();
  const field = $derived(form.field(spec.name));

  function clear(): void {
    onclear?.();
    field.value = '';
    field.focus();
  }
</script>

{#if !spec.readonly && (always || (field.value ?? '') !== '')}
  <button type="button" data-clear="" onclick={clear}>{word(form, 'clear', spec.label)}</button>
{/if}

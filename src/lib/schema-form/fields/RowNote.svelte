<!--
@component
Tells a server of a row that has no control to post, such as an empty list.
-->
<script lang="ts">
  import { isContainer } from '../../data/values.js';
  import { WAS } from '../../json-schema/marks.js';
  import { getShared } from '../context.js';

  const { name }: { name: string } = $props();
  const { form } = getShared();

  const isHollow = (value: unknown): boolean =>
    isContainer(value) ? Object.values(value).every(isHollow) : value == null;
  const isNeeded = $derived(isHollow(form.field(name).value));
</script>

{#if isNeeded}
  <input type="hidden" name={WAS} value={JSON.stringify([name, null])} data-ignore="" />
{/if}

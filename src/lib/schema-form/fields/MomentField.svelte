<!--
@component
A date and time, or a time. People see their own clock, and the value has its offset from UTC.
-->
<script lang="ts">
  import { withOffset, withoutOffset } from '../../json-schema/moments.js';
  import { getShared } from '../context.js';
  import type { KindProps } from '../spec.js';
  import Widget from './Widget.svelte';

  const { spec, kind }: KindProps = $props();
  const shared = getShared();

  /** Stands for what is half typed. No schema of this format takes it. */
  const UNREADABLE = '?';

  const format = $derived(spec.outline.get('format')!);
  const field = $derived(shared.form.field(spec.name));
  let input = $state<HTMLInputElement>();
  /** What the input held when it and the field last agreed. */
  let agreed = { value: undefined as unknown, text: '', resets: 0 };

  $effect(() => {
    const { value } = field;
    const { resets } = shared;
    if (!input || (value === agreed.value && resets === agreed.resets)) return;
    input.value = withoutOffset(`${value ?? ''}`, format);
    agreed = { value, text: input.value, resets };
  });

  function read({ currentTarget: { value, validity } }: { currentTarget: HTMLInputElement }): void {
    const text = validity.badInput ? UNREADABLE : value;
    // A value that was only looked at keeps its own offset and precision.
    if (text === agreed.text) return;
    agreed = { ...agreed, text, value: text && (withOffset(text, format) ?? UNREADABLE) };
    field.value = agreed.value;
  }
</script>

<Widget {spec} {kind} placeholder={format === 'time' ? '18:30:00Z' : '2030-12-31T18:30:00Z'}>
  {#snippet children(attributes)}
    <!-- What is half typed fires no input event. -->
    <input
      bind:this={input}
      type={format === 'time' ? 'time' : 'datetime-local'}
      {...attributes}
      oninput={read}
      onkeyup={read}
      onblur={read}
    />
  {/snippet}
</Widget>

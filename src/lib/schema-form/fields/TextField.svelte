<!--
@component
One input, for text or a number. A number input would drop the comma of 1,5 unseen.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { check, type Validator } from '../../index.js';
  import { getShared } from '../context.js';
  import { isSecretText } from '../kind.js';
  import { numberRules } from '../numbers.js';
  import type { KindProps } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec, kind }: KindProps = $props();
  const { form, idOf } = getShared();

  const TYPES = new Map([
    ['email', 'email'],
    ['uri', 'url'],
    ['url', 'url'],
    ['date', 'date'],
    ['tel', 'tel'],
    ['phone', 'tel']
  ]);

  const { outline, override, origin } = $derived(spec);
  const type = $derived.by(() => {
    if (kind === 'hidden') return kind;
    if (kind === 'number') return 'text';
    if (override.widget === 'password' || isSecretText(outline)) return 'password';
    const type = TYPES.get(outline.get('format') ?? '') ?? 'text';
    const value = origin?.shown ?? untrack(() => form.field(spec.name).value);
    if (value == null || value instanceof Date) return type;
    // These inputs would wipe a date that they cannot read, and trim an address.
    const text = `${value}`;
    const isKept =
      type === 'date' ? /^((?!0000)\d{4}-\d\d-\d\d|$)/.test(text) : text === text.trim();
    return isKept ? type : 'text';
  });

  const inputmode = $derived.by(() => {
    const least = outline.get('minimum') ?? outline.get('exclusiveMinimum');
    // The number pads of some phones have no minus sign.
    if (kind === 'number' && Number(least) >= 0)
      return outline.is('integer') ? 'numeric' : 'decimal';
  });

  const suggestions = $derived.by(() => {
    const examples: unknown = outline.get('examples');
    if (!Array.isArray(examples) || type === 'password' || type === 'hidden') return [];
    const plain = examples.filter((one) => typeof one === 'string' || typeof one === 'number');
    return [...new Set(plain.map(String))];
  });
  const list = $derived(suggestions.length ? `${idOf(spec.name)}:examples` : undefined);

  /** A date that is half typed has no value, and would pass for a blank one. */
  const isReadable: Validator = (_, { element }) =>
    !(element as HTMLInputElement | undefined)?.validity.badInput;
</script>

<Frame {spec} {kind} {type} rules={numberRules(spec)} more={{ inputmode, list }}>
  {#snippet children(attributes)}
    {#if type === 'date'}
      <input {...attributes} use:check={isReadable} />
    {:else if type === 'hidden'}
      <input {...attributes} aria-labelledby={undefined} />
    {:else}
      <input {...attributes} />
    {/if}
  {/snippet}
</Frame>
{#if list}
  <datalist id={list}>
    {#each suggestions as value (value)}<option {value}></option>{/each}
  </datalist>
{/if}

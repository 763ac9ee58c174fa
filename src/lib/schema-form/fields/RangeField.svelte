<!--
@component
A slider. It always stands somewhere, so words beside it tell what the value is.
-->
<script lang="ts">
  import { getShared } from '../context.js';
  import { numberRules } from '../numbers.js';
  import { needsAnswer, type KindProps } from '../spec.js';
  import { word } from '../words.js';
  import ClearButton from './ClearButton.svelte';
  import Widget from './Widget.svelte';

  const { spec, kind }: KindProps = $props();
  const { form } = getShared();

  const { outline } = $derived(spec);
  const field = $derived(form.field(spec.name));
  const text = $derived(`${field.value ?? ''}`);

  const limits = $derived.by(() => {
    const bound = (keyword: string): number | undefined => {
      const limit: unknown = outline.get(keyword);
      return typeof limit === 'number' ? limit : undefined;
    };
    const [above, below] = [bound('exclusiveMinimum'), bound('exclusiveMaximum')];
    const least =
      bound('minimum') ?? above ?? Math.min(0, (bound('maximum') ?? below ?? 100) - 100);
    const most = bound('maximum') ?? below ?? least + 100;
    const fine = 10 ** Math.floor(Math.log10((most - least || 1) / 100));
    const step = bound('multipleOf') ?? (outline.is('integer') ? 1 : Math.min(fine, 1));
    // A slider counts its steps from its minimum, and a schema from zero.
    const tidy = (number: number): number => +number.toPrecision(12);
    const first =
      least === above ? Math.floor(tidy(least / step)) + 1 : Math.ceil(tidy(least / step));
    return { min: tidy(first * step), max: most === below ? tidy(most - step) : most, step };
  });
  const position = $derived(text ? text.replace(',', '.') : `${limits.min}`);

  function read({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (spec.readonly) currentTarget.value = position;
    else field.value = currentTarget.valueAsNumber;
  }

  /** At its start with no value, moving it there is an answer, although that fires no input event. */
  function confirm(
    event: (KeyboardEvent | MouseEvent) & { currentTarget: HTMLInputElement }
  ): void {
    if (!text && (!('key' in event) || /^(Arrow|Page|Home)/.test(event.key))) read(event);
  }
</script>

<Widget {spec} {kind} rules={numberRules(spec)}>
  {#snippet children(attributes)}
    <input
      type="range"
      {...limits}
      {...{ ...attributes, 'aria-required': undefined }}
      aria-valuetext={text || word(form, 'unset')}
      value={position}
      defaultValue={position}
      oninput={read}
      onclick={confirm}
      onkeyup={confirm}
    />
    <span aria-hidden="true" data-value="">{text || word(form, 'unset')}</span>
    {#if !(spec.required && needsAnswer(outline))}<ClearButton {spec} />{/if}
  {/snippet}
</Widget>

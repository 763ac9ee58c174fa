<!--
@component
A value that may be of several kinds: a chooser, and the field of the chosen alternative.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { Message } from '../../components/index.js';
  import { isContainer, type Values } from '../../data/values.js';
  import { isFixed } from '../../json-schema/chosen.js';
  import { choiceMark } from '../../json-schema/marks.js';
  import { alternativesOf, firstPick } from '../alternatives.js';
  import { whileMounted } from '../after-render.js';
  import { getShared } from '../context.js';
  import { blankRow } from '../defaults.js';
  import type { KindProps, Spec } from '../spec.js';
  import { toValues } from '../to-values.js';
  import Chooser from './Chooser.svelte';

  const { spec }: KindProps = $props();
  const shared = getShared();
  const { form, Field } = shared;

  const afterRender = whileMounted();

  const { outline, depth = 0 } = $derived(spec);
  const alternatives = $derived(alternativesOf(outline));
  const markName = $derived(spec.name + choiceMark(depth));
  const pick = $derived.by(() => {
    const text = form.field(markName).value;
    if (text === '') return undefined;
    if (Number(text) in alternatives) return Number(text);
    return firstPick(
      alternatives,
      untrack(() => form.field(spec.name).value)
    );
  });

  /** The alternative on the page. There is none while the value changes from one to the next. */
  let shown = $state(untrack(() => pick));
  /** What each alternative held when a person left it. */
  const left: Map<number | undefined, unknown> = $derived((void shared.restart, new Map()));
  let isByPerson = false;

  const specOf = (index: number): Spec => ({
    ...spec,
    outline: alternatives[index],
    override: { ...spec.override, options: undefined, class: undefined },
    alwaysRequired: false,
    depth: depth + 1
  });

  /** The values for an alternative that has come to be chosen, given what the field held. */
  function valuesFor(index: number | undefined, held: unknown, byPerson: boolean): Values {
    const { name } = spec;

    if (index === undefined) return {};
    const inner = specOf(index);
    if (isFixed(inner.outline))
      return toValues(shared.overrides, inner, inner.outline.choices![0].value);
    const isNested = inner.outline.is('object') || inner.outline.is('array');
    const kept = byPerson ? left.get(index) : isContainer(held) === isNested ? held : undefined;
    if (kept !== undefined) return { [name]: kept };
    return toValues(shared.overrides, inner, blankRow(inner.outline) ?? '');
  }

  let followed = untrack(() => pick);
  function follow(index: number | undefined): void {
    const byPerson = isByPerson;
    const held = form.field(spec.name).value;
    isByPerson = false;
    if (byPerson && shown !== undefined) left.set(shown, held);
    shown = undefined;
    // The controls that go would turn the new value into their own kind.
    afterRender(() => {
      if (index !== followed) return;
      // A reset, or other data, has put the chooser where the data begins.
      const edit = byPerson || form.field(markName).dirty;
      const value = edit ? valuesFor(index, held, byPerson)[spec.name] : spec.origin?.shown;
      form.setValues({ [spec.name]: undefined }, { edit });
      form.setValues({ [spec.name]: value }, { edit });
      shown = index;
    });
  }
  $effect.pre(() => {
    if (pick !== followed) untrack(() => follow((followed = pick)));
  });

  const hasField = $derived(
    shown !== undefined && shown in alternatives && !isFixed(alternatives[shown])
  );
  const hint = $derived(spec.override.hint ?? (alternatives[pick!] ?? outline).get('description'));
</script>

<div data-choice={spec.name} class={spec.override.class}>
  <Chooser
    {spec}
    name={markName}
    {alternatives}
    {pick}
    hint={hasField ? undefined : hint}
    onswitch={() => (isByPerson = true)}
  />
  {#if hasField}<Field spec={specOf(shown!)} />{:else}<Message of={form} for={spec.name} />{/if}
</div>

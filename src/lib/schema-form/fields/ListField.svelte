<!--
@component
A list: a fixed field for each of `prefixItems`, and then rows that can be added, moved and removed.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { createList, type Row } from '../../index.js';
  import { whileMounted } from '../after-render.js';
  import { getShared } from '../context.js';
  import { blankRow } from '../defaults.js';
  import { ofMember, overrideAt } from '../place.js';
  import { followRows } from '../rows.js';
  import { specWithin, type KindProps, type Spec } from '../spec.js';
  import { toRow } from '../to-values.js';
  import { isUnanswered } from '../unanswered.js';
  import { word } from '../words.js';
  import Fold from './Fold.svelte';
  import RowActions from './RowActions.svelte';
  import RowNote from './RowNote.svelte';

  const { spec, kind }: KindProps = $props();
  const shared = getShared();
  const { form, Field } = shared;

  const afterRender = whileMounted();

  const { outline, origin, override } = $derived(spec);
  const fixed = $derived(outline.tupleLength);
  const lengthNow = (): number => [form.field(spec.name).value ?? []].flat().length;
  // The places of a tuple would count as added rows.
  const hasRows = $derived(!fixed || lengthNow() > fixed);
  const list = $derived(hasRows ? createList(form, spec.name) : undefined);
  const all = $derived(list?.rows.current ?? []);
  const rows = $derived(all.slice(fixed));

  const keysOf = (some: readonly Row[]): number[] => some.map(({ key }) => key);
  /** The keys of the rows in the order of the data, by which each row keeps its origin. */
  let firstKeys = $state.raw(untrack(() => keysOf(all)));
  const firstIndexes = $derived(new Map(firstKeys.map((key, index) => [key, index])));
  let restart = untrack(() => shared.restart);
  // It runs before the effects of its rows, which go by their origins.
  $effect.pre(() => {
    if (restart === shared.restart) return;
    restart = shared.restart;
    afterRender(startOver);
  });

  function startOver(): void {
    const { value } = form.field(spec.name);
    // A list whose rows a person has changed does not follow new data.
    if (!form.dirty.current[spec.name]) firstKeys = keysOf(all);
    // Once a tuple has had rows, its blank places would count as added ones.
    else if (!hasRows && !origin?.shown && isUnanswered(value))
      form.setValues({ [spec.name]: value }, { edit: false });
  }

  $effect.pre(() => {
    const followed = origin;
    if (!followed || !list) return;
    followed.rowNow = followRows(list, firstKeys, fixed);
    return () => (followed.rowNow = undefined);
  });

  function toSpec(index: number, from: number | undefined): Spec {
    const inner = outline.item(index);
    const place = ofMember(spec, index);
    const isMember = index >= fixed;
    const title = overrideAt(shared.overrides, place).label ?? inner.get('title');
    // Rows with a title of their own are counted apart from the places before them.
    const number = index + 1 - (title ? fixed : 0);
    const own = specWithin(shared.overrides, spec, place, {
      label: title && !isMember ? title : `${title || spec.label} ${number}`,
      outline: inner,
      // A row has to be filled in or removed.
      required: isMember || (spec.required && index < (outline.get('minItems') ?? 0)),
      origin: origin?.inner.get(`${from}`),
      isMember,
      isKeyless: true
    });
    // Choices that repeat are rows, and the titles that the list has are theirs.
    return override.options
      ? { ...own, override: { options: override.options, ...own.override } }
      : own;
  }

  function add(): void {
    // As the place of a tuple, it may not be there yet.
    if (!lengthNow()) form.setValues({ [spec.name]: [] });
    const target = createList(form, spec.name);
    const index = Math.max(lengthNow(), fixed);
    for (let next = lengthNow(); next <= index; next++) {
      const inner = outline.item(next);
      target.append(toRow(shared.overrides, inner, ofMember(spec, next), blankRow(inner)));
    }
    afterRender(() => form.field(`${spec.name}.${index}`).focus());
  }

  const canAdd = $derived.by(() => {
    const { forbidden, nullable, sources } = outline.item(fixed);
    if (spec.readonly || override.addable === false || (forbidden && !nullable)) return false;
    return !fixed || sources.length > 0 || (outline.get('minItems') ?? 0) > fixed;
  });
</script>

<Fold {spec} {kind}>
  {#each { length: fixed }, index (index)}<Field spec={toSpec(index, index)} />{/each}
  {#each rows as { key, index } (key)}
    {@const row = toSpec(index, firstIndexes.get(key))}
    <div data-row="">
      <Field spec={row} />
      {#if list && !spec.readonly}
        <RowActions
          {list}
          {override}
          label={row.label}
          {index}
          first={fixed}
          last={all.length - 1}
        />
      {/if}
      <RowNote name={row.name} />
    </div>
  {/each}
  {#if canAdd}
    <button
      type="button"
      disabled={fixed + rows.length >= (outline.get('maxItems') ?? Infinity)}
      onclick={add}
    >
      {word(form, 'add', spec.label)}
    </button>
  {/if}
</Fold>

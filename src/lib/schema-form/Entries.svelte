<!--
@component
The properties of an object that its schema does not name: an editor of keys and values, if the
schema speaks of such properties, and else a look at those that came with the data.
-->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { equal, isContainer, type Values } from '../data/values.js';
  import { inputProps } from '../index.js';
  import {
    ADDED,
    fromFieldKey,
    isMark,
    KEY,
    NEW,
    REMOVED,
    VALUE,
    withoutMark
  } from '../json-schema/marks.js';
  import type { Outline } from '../json-schema/outline.js';
  import { whileMounted } from './after-render.js';
  import { getShared } from './context.js';
  import { blankRow } from './defaults.js';
  import Entry from './fields/Entry.svelte';
  import KeptValue from './fields/KeptValue.svelte';
  import { editsEntries, outlineOfEntry, takesEntries } from './other-keys.js';
  import { join, ofMember } from './place.js';
  import { seldomChanging } from './seldom-changing.svelte.js';
  import type { Spec } from './spec.js';
  import { toValues } from './to-values.js';
  import { word } from './words.js';

  interface Props {
    spec: Spec;
    /** The object's outline as it applies now. */
    active: Outline;
    /** The properties that have or had a field of their own. */
    drawn: ReadonlySet<string>;
  }

  const { spec, active, drawn }: Props = $props();
  const shared = getShared();
  const { form } = shared;

  const afterRender = whileMounted();

  const isEditor = $derived(editsEntries(active));
  /** Entries whose controls must go before their values can. */
  const leaving = new SvelteSet<string>();
  let addButton = $state<HTMLElement>();
  let order: string[] = [];

  function valuesNow(): Values {
    const { value } = form.field(spec.name);
    return isContainer(value) ? value : {};
  }

  const addedName = $derived(join(spec.name, ADDED));
  const addedKeys = (): string[] => `${valuesNow()[ADDED] ?? ''}`.match(/%new\d+/g) ?? [];

  function findKeys(): string[] {
    const values = valuesNow();
    const named = [active.possible.keys, spec.outline.possible.keys];
    function isOther(fieldKey: string): boolean {
      const key = fromFieldKey(fieldKey);
      if (named.some((keys) => keys.has(key)) || isMark(fieldKey) || fieldKey === VALUE)
        return false;
      return !values[fieldKey + REMOVED] && (!drawn.has(key) || !!spec.origin?.inner.has(fieldKey));
    }
    const keys = Object.keys(values).map((key) =>
      key.endsWith(KEY) ? key.slice(0, -KEY.length) : key
    );
    const found = new Set([...keys.filter(isOther), ...addedKeys()]);
    // A value comes last again when its control is swapped, and a number comes first.
    return (order = [...new Set([...order.filter((key) => found.has(key)), ...found])]);
  }

  const found = seldomChanging(() => [spec, active], findKeys, equal);
  const keys = $derived(found.current.filter((key) => !leaving.has(key)));

  function add(): void {
    let count = 1;
    while (Object.keys(valuesNow()).some((key) => key.startsWith(NEW + count))) count++;
    const place = ofMember(spec, NEW + count);
    const outline = outlineOfEntry(active, '');
    const value = toValues(shared.overrides, { ...place, outline }, blankRow(outline));
    const added = [...addedKeys(), NEW + count].join(' ');
    form.setValues({ [addedName]: added, [place.name + KEY]: '', ...value });
    afterRender(() => form.field(place.name + KEY).focus());
  }

  /** It leaves a mark, without which nothing would tell that the form differs from its data. */
  function drop(key: string): void {
    leaving.add(key);
    afterRender(() => {
      const own = Object.keys(valuesNow()).filter((one) => withoutMark(one) === key);
      const values: Values = Object.fromEntries(
        own.map((one) => [join(spec.name, one), undefined])
      );
      if (key.startsWith(NEW))
        values[addedName] = addedKeys()
          .filter((one) => one !== key)
          .join(' ');
      else values[join(spec.name, key + REMOVED)] = 'on';
      form.setValues(values);
      afterRender(() => leaving.delete(key));
    });
  }

  function remove(key: string): void {
    const index = keys.indexOf(key);
    const next = keys[index + 1] ?? keys[index - 1];
    if (next !== undefined) form.field(join(spec.name, next + KEY)).focus();
    else if (addButton) addButton.focus();
    else afterRender(() => form.field(spec.name).focus());
    drop(key);
  }

  const canAdd = $derived(
    !spec.readonly && spec.override.addable !== false && takesEntries(active)
  );
  const isFull = $derived(keys.length >= (active.get('maxProperties') ?? Infinity));
</script>

{#each keys as key, index (key)}
  {#if isEditor}
    <Entry outer={spec} {active} fieldKey={key} number={index + 1} onremove={() => remove(key)} />
  {:else}
    <KeptValue outer={spec} fieldKey={key} />
  {/if}
{/each}
{#if canAdd}
  <button
    type="button"
    bind:this={addButton}
    aria-disabled={isFull || undefined}
    onclick={() => isFull || add()}
  >
    {spec.name ? word(form, 'add', spec.label) : word(form, 'add-entry')}
  </button>
  <input {...inputProps(form, addedName, { type: 'hidden' })} />
{/if}

<!--
@component
One key and its value, in the editor of an object's unnamed properties.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { FormField } from '../../components/index.js';
  import { fromFieldKey, KEY, NEW } from '../../json-schema/marks.js';
  import { isObject } from '../../json-schema/node.js';
  import type { Outline } from '../../json-schema/outline.js';
  import { getShared } from '../context.js';
  import { outlineOfEntry } from '../other-keys.js';
  import { ofMember } from '../place.js';
  import { specWithin, type Spec } from '../spec.js';
  import { word } from '../words.js';

  interface Props {
    /** The object's field, and its outline as it applies now. */
    outer: Spec;
    active: Outline;
    /** The key in its field's name, which stays when a person changes the real one. */
    fieldKey: string;
    number: number;
    onremove(): void;
  }

  const { outer, active, fieldKey, number, onremove }: Props = $props();
  const shared = getShared();
  const { form, Field, idOf } = shared;

  const place = $derived(ofMember(outer, fieldKey));
  const keyName = $derived(place.name + KEY);
  /** The key of an entry that code has set, with no mark. */
  const unmarked = untrack(() =>
    form.field(keyName).value === undefined && !fieldKey.startsWith(NEW)
      ? fromFieldKey(fieldKey)
      : undefined
  );
  const key = $derived(`${form.field(keyName).value ?? unmarked ?? ''}`);
  const keyLabel = $derived(`${word(form, 'key')} ${number}`);

  const spec = $derived(
    specWithin(shared.overrides, outer, place, {
      label: key.trim() || `${word(form, 'value')} ${number}`,
      outline: outlineOfEntry(active, key),
      required: false,
      origin: outer.origin?.inner.get(fieldKey),
      isMember: true
    })
  );

  const names = $derived(active.get('propertyNames'));
  const allowed = $derived(isObject(names) ? active.of([names]) : undefined);
  const suggestions = $derived(allowed?.choices?.map(({ value }) => `${value}`) ?? []);
  const patterns = $derived.by(() => {
    const isClosed = active.get('additionalProperties') === false;
    const own = isClosed ? Object.keys(active.get('patternProperties') ?? {}) : [];
    return [allowed?.get('pattern') ?? [], own].flat().join(', ');
  });
</script>

<div data-row="" data-entry="">
  <FormField
    of={form}
    for={keyName}
    id={idOf(keyName)}
    label={keyLabel}
    hint={allowed?.get('description') ?? patterns}
    type="text"
    readonly={spec.readonly || undefined}
    list={suggestions.length ? `${idOf(keyName)}:keys` : undefined}
    autocapitalize="off"
    spellcheck="false"
    data-label={keyLabel}
    {...unmarked === undefined ? {} : { value: unmarked }}
  />
  {#if suggestions.length}
    <datalist id="{idOf(keyName)}:keys">
      {#each suggestions as value, index (index)}<option {value}></option>{/each}
    </datalist>
  {/if}
  <Field {spec} />
  {#if !spec.readonly && outer.override.removable !== false}
    <div data-row-actions="">
      <button type="button" onclick={onremove}>
        {word(form, 'remove', key.trim() || keyLabel)}
      </button>
    </div>
  {/if}
</div>

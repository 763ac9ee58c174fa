<!--
@component
One field of any kind.
-->
<script lang="ts">
  import { untrack, type Component } from 'svelte';
  import { equal, isContainer } from '../data/values.js';
  import { JSON_TEXT, VALUE } from '../json-schema/marks.js';
  import { isWrapped } from '../json-schema/unmark.js';
  import { whileMounted } from './after-render.js';
  import { getShared } from './context.js';
  import { startOf } from './defaults.js';
  import CheckboxField from './fields/CheckboxField.svelte';
  import ChoiceField from './fields/ChoiceField.svelte';
  import ColorField from './fields/ColorField.svelte';
  import Frame from './fields/Frame.svelte';
  import GroupField from './fields/GroupField.svelte';
  import ListField from './fields/ListField.svelte';
  import MomentField from './fields/MomentField.svelte';
  import NullField from './fields/NullField.svelte';
  import RangeField from './fields/RangeField.svelte';
  import SearchField from './fields/SearchField.svelte';
  import SelectField from './fields/SelectField.svelte';
  import TextareaField from './fields/TextareaField.svelte';
  import TextField from './fields/TextField.svelte';
  import TicksField from './fields/TicksField.svelte';
  import UploadField from './fields/UploadField.svelte';
  import { holdsJson, holdsSeveral, kindOf, needsKey, type Kind } from './kind.js';
  import { join } from './place.js';
  import type { KindProps, Spec } from './spec.js';
  import { toRow, toValues } from './to-values.js';

  const { spec: given }: { spec: Spec } = $props();
  const shared = getShared();
  const { form } = shared;

  const afterRender = whileMounted();

  const components: Record<Kind, Component<KindProps>> = {
    text: TextField,
    number: TextField,
    hidden: TextField,
    textarea: TextareaField,
    json: TextareaField,
    'date-time': MomentField,
    color: ColorField,
    range: RangeField,
    upload: UploadField,
    checkbox: CheckboxField,
    select: SelectField,
    search: SearchField,
    radios: TicksField,
    checkboxes: TicksField,
    null: NullField,
    group: GroupField,
    list: ListField,
    choice: ChoiceField,
    custom: Frame
  };

  const { outline, origin, override } = $derived(given);
  // Typing must not swap the control, so this does not follow edits.
  const kind = $derived(
    origin?.kinds.get(outline) ??
      kindOf(
        outline,
        override,
        untrack(() => form.field(given.name).value)
      )
  );
  const wraps = $derived(!!given.isKeyless && (!given.name || needsKey(kind, outline)));
  const spec = $derived(
    wraps
      ? {
          ...given,
          name: join(given.name, VALUE),
          origin: origin?.inner.get(VALUE),
          isKeyless: false
        }
      : given
  );
  const Control = $derived(components[kind]);

  // Code and drafts may add a row as plain data.
  $effect.pre(() => {
    if (!wraps) return;
    untrack(() => {
      const row = form.field(given.name);
      if (given.name && row.value != null && !equal(row.value, {}) && !isWrapped(row.value))
        row.value = toRow(shared.overrides, outline, given, row.value);
    });
  });

  // When a field gets another control, the old one takes the value with it.
  let drawn = untrack(() => kind);
  $effect.pre(() => {
    if (drawn === kind) return;
    drawn = kind;
    untrack(() => {
      const { value, dirty } = form.field(spec.name);
      const fits =
        /^(custom|choice)$/.test(kind) || isContainer(value) === holdsSeveral(kind, outline);
      afterRender(() => refill(value, dirty, fits));
    });
  });

  function refill(value: unknown, dirty: boolean, fits: boolean): unknown {
    if (fits) return dirty && form.setValues({ [spec.name]: value });
    const start = toValues(shared.overrides, spec, startOf(outline, undefined, spec.required));
    const shown = origin?.kinds.has(outline) ? spec.origin?.shown : start[spec.name];
    const blank = holdsSeveral(kind, outline) ? undefined : '';
    if (value !== undefined && (shown ?? blank) !== undefined)
      form.setValues({ [spec.name]: shown ?? blank }, { edit: !origin?.kinds.has(outline) });
  }
</script>

{#key kind}<Control {spec} {kind} />{/key}
{#if holdsJson(kind, outline)}<input type="hidden" name={spec.name + JSON_TEXT} value="" />{/if}

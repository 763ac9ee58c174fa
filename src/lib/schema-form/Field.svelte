<!--
@component
One field of any kind.
-->
<script lang="ts">
  import { tick, untrack, type Component } from 'svelte';
  import { getShared } from './context.js';
  import CheckboxesField from './fields/CheckboxesField.svelte';
  import CheckboxField from './fields/CheckboxField.svelte';
  import CustomField from './fields/CustomField.svelte';
  import GroupField from './fields/GroupField.svelte';
  import ListField from './fields/ListField.svelte';
  import MomentField from './fields/MomentField.svelte';
  import NumberField from './fields/NumberField.svelte';
  import SearchField from './fields/SearchField.svelte';
  import SelectField from './fields/SelectField.svelte';
  import TextareaField from './fields/TextareaField.svelte';
  import TextField from './fields/TextField.svelte';
  import TupleField from './fields/TupleField.svelte';
  import { kindOf, problemWith, type Kind } from './kind.js';
  import Notice from './Notice.svelte';
  import { overrideFor } from './overrides.js';
  import { isNested, valueAt, type Spec } from './spec.js';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();
  const { form } = shared;

  const components: Record<Kind, Component<{ spec: Spec }>> = {
    text: TextField,
    textarea: TextareaField,
    number: NumberField,
    moment: MomentField,
    checkbox: CheckboxField,
    select: SelectField,
    search: SearchField,
    checkboxes: CheckboxesField,
    group: GroupField,
    list: ListField,
    tuple: TupleField,
    custom: CustomField
  };

  const outline = $derived(spec.outline);
  /** The value that it has to show. Typing must not swap the control, so it does not follow edits. */
  const held = $derived.by(() => {
    const { initial } = shared;
    void outline;
    return untrack(() => {
      const { name, value, dirty } = form.field(spec.name);
      // New initial values have yet to reach the field.
      return (dirty ? undefined : valueAt(initial, name.split('.'))) ?? value;
    });
  });
  const kind = $derived(kindOf(outline, overrideFor(shared.overrides, spec.name), held));
  const problem = $derived(kind === 'custom' ? undefined : problemWith(spec, held));
  const Control = $derived(problem ? undefined : components[kind]);

  // When a field gets another control, the old one takes the value with it.
  let drawn = untrack(() => Control);
  $effect.pre(() => {
    if (drawn === Control) return;
    drawn = Control;
    untrack(async () => {
      const { value, dirty } = form.field(spec.name);
      const fits = !drawn || isNested(value) === (outline.is('object') || outline.is('array'));
      await tick();
      if (dirty && fits) form.setValues({ [spec.name]: value });
      else if (!drawn) form.field(spec.name).reset();
    });
  });
</script>

{#if Control}<Control {spec} />{:else}<Notice problem={problem!} />{/if}

<!--
@component
A field's `FormField`, with what the schema says in its label, hint and attributes. It draws the
app's own component, if there is one for the field or its kind, in place of `children`.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { FormField } from '../../components/index.js';
  import { getShared } from '../context.js';
  import type { ControlAttributes, ControlKind, Option } from '../overrides.js';
  import { needsAnswer, type KindProps } from '../spec.js';

  interface Props extends KindProps {
    /** An input's type, `'select'` or `'textarea'`. */
    type?: string;
    /** Whether it has several controls, and so is a fieldset. */
    group?: boolean;
    /** They run before the validator that its format names. */
    rules?: string[];
    /** Words to add to its hint. */
    advice?: string;
    options?: Option[];
    /** Further attributes for its control. */
    more?: HTMLInputAttributes;
    children?: Snippet<[attributes: ControlAttributes]>;
  }

  const {
    spec,
    kind,
    type = 'text',
    group = false,
    rules = [],
    advice,
    options,
    more,
    children: control
  }: Props = $props();
  const shared = getShared();
  const { form } = shared;

  const { name, label, outline, override } = $derived(spec);
  const Custom = $derived(override.component ?? shared.components[kind as ControlKind]);
  const hint = $derived(
    [override.hint ?? outline.get('description'), advice].filter(Boolean).join(' ')
  );

  const own = $derived.by(() => {
    const format = outline.get('format');
    const named = format && form.hasValidator(format) ? ['optional', format] : [];
    const isNeeded = spec.required && needsAnswer(outline) && kind !== 'hidden';
    return {
      required: (isNeeded && spec.alwaysRequired) || undefined,
      readonly: spec.readonly || undefined,
      'aria-required': (isNeeded && !spec.alwaysRequired) || undefined,
      'data-label': label,
      'data-rules': [...rules, ...named].join('|') || undefined,
      ...more,
      ...(override.placeholder && { placeholder: override.placeholder })
    };
  });

  const schema = $derived.by(() => {
    const keywords = outline.parts.flatMap(Object.keys);
    return Object.fromEntries(keywords.map((keyword) => [keyword, outline.get(keyword)]));
  });
</script>

<FormField
  of={form}
  for={name}
  id={shared.idOf(name)}
  {label}
  hint={kind === 'hidden' ? undefined : hint}
  {type}
  {group}
  outer={override.class ? { class: override.class } : undefined}
  {...own}
>
  {#snippet children({ props, field })}
    {#if Custom}
      <!-- Nothing says what control one field's own component has, so it gets no type and no value. -->
      {@const links = { name, id: props.id, 'aria-describedby': props['aria-describedby'] }}
      {@const attributes = (kind === 'custom' ? { ...own, ...links } : props) as ControlAttributes}
      <Custom {attributes} {field} {schema} {options} />
    {:else}
      {@render control?.({ ...props, 'data-label': label } as ControlAttributes)}
    {/if}
  {/snippet}
</FormField>

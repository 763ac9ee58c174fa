<!--
@component
A field's label, hint, control and message, all linked. It works without JavaScript too.
-->
<script lang="ts" generics="Input = Values, Name extends string = string">
  import { untrack, type Snippet } from 'svelte';
  import type {
    HTMLAttributes,
    HTMLInputAttributes,
    HTMLTextareaAttributes
  } from 'svelte/elements';
  import type { Values } from '../data/values.js';
  import { inputProps, type Field, type Form } from '../index.js';
  import type { FieldValue, KnownName } from '../rules/infer/names.js';
  import Control from './Control.svelte';
  import { controlOf, type Choices, type ControlProps } from './field-control.js';
  import { formOf } from './form-of.js';
  import { controlId } from './link-targets.js';
  import Message from './Message.svelte';

  interface Props
    extends
      Omit<HTMLInputAttributes, 'children' | 'name' | 'type'>,
      Pick<HTMLTextareaAttributes, 'rows' | 'cols' | 'wrap'> {
    /** The field's name. */
    for: KnownName<Name, Input>;
    /** The form, if it is not the one in context. */
    of?: Form<Input>;
    /** By default, what messages call the field. */
    label?: string | Snippet;
    /** Help that stands under the label, and describes the control. */
    hint?: string | Snippet;
    /** An input's type, `'select'` or `'textarea'`. By default it follows from the rules. */
    type?: HTMLInputAttributes['type'] | 'select' | 'textarea';
    /** The choices of a select, of radios or of checkboxes. */
    options?: Choices;
    /** Draws a fieldset with a legend around `children` that are several controls. */
    group?: boolean;
    /** Attributes, such as `class`, for the element around it all. */
    outer?: HTMLAttributes<HTMLElement>;
    /** Draws a control of your own. */
    children?: Snippet<[{ props: ControlProps; field: Field<FieldValue<Input, Name>> }]>;
  }

  const uid = $props.id();
  const {
    for: given,
    of,
    label,
    hint,
    type,
    options,
    group,
    outer,
    id,
    children,
    ...rest
  }: Props = $props();

  const form = $derived.by(formOf(() => of as Form | undefined));
  const name = $derived.by((): string => {
    if (typeof given === 'string') return given;
    throw new TypeError('Formwell: <FormField> needs `for`, the name of a field.');
  });
  const field = $derived(form.field(name));
  const holdsKind = $derived(
    !children && (Array.isArray(field.value) || typeof field.value === 'boolean')
  );
  const control = $derived.by(() => {
    const { multiple, autocomplete } = rest;
    const input = [
      form,
      field,
      { type: type ?? undefined, options, multiple, autocomplete }
    ] as const;
    // A value that comes late can tell the kind of control, but typing must not change it.
    void holdsKind;
    return untrack(() => controlOf(...input));
  });
  const isGroup = $derived(group ?? (!!control.choices && control.type !== 'select'));
  const isBox = $derived(control.type === 'checkbox' && !control.choices);

  /** A list that is one control also shows the errors of its items, which have no other place. */
  const blamed = $derived(
    (control.isList && !group && !field.error
      ? Object.keys(form.errors.current).find((other) => other.startsWith(`${field.name}.`))
      : undefined) ?? name
  );
  const isInvalid = $derived(!!form.field(blamed).error);

  const base = $derived(id || uid);
  const linkedId = untrack(() => controlId(form, field.name, base));
  const mainId = $derived(id || linkedId || uid);
  const description = $derived(
    [hint && `${base}:hint`, rest['aria-describedby'], `${base}:message`].filter(Boolean).join(' ')
  );
  const attributes = $derived({
    ...(control.inputmode && { inputmode: control.inputmode }),
    ...rest,
    id: mainId,
    'aria-describedby': description
  });

  const controlProps = $derived.by(() => {
    const implied = inputProps(form, name, { type: control.type });
    // A switch is a button, to which this type would mean "submit".
    if (!type && implied.type === 'checkbox') delete implied.type;
    return {
      ...implied,
      'aria-labelledby': `${base}:label`,
      'aria-invalid': isInvalid ? 'true' : undefined,
      ...attributes,
      // A group's own id is on its fieldset.
      id: isGroup ? `${base}:control` : mainId
    } as ControlProps;
  });

  const marks = $derived({
    'data-field': name,
    'data-type': control.type ?? 'text',
    'data-invalid': isInvalid ? '' : undefined,
    ...outer
  });
  const isRequired = $derived(!!rest['aria-required'] || (rest.required ?? control.isRequired));
</script>

{#snippet words(content: string | Snippet)}
  {#if typeof content === 'function'}{@render content()}{:else}{content}{/if}
{/snippet}

{#snippet title()}
  {@render words(label ?? field.label)}{#if isRequired}<span aria-hidden="true" data-required=""
    ></span>{/if}
{/snippet}

{#snippet help()}
  {#if hint}<small class="line" id="{base}:hint" data-hint="">{@render words(hint)}</small>{/if}
{/snippet}

{#snippet body()}
  {#if children}
    {@render children({ props: controlProps, field: field as Field<FieldValue<Input, Name>> })}
  {:else}
    <Control {form} {name} {control} {attributes} />
  {/if}
{/snippet}

{#snippet message()}
  <Message
    of={form}
    for={blamed}
    id="{base}:message"
    level={!isInvalid && field.warning ? 'warning' : 'error'}
  />
{/snippet}

{#if isGroup}
  <fieldset id={mainId} aria-describedby={description} {...marks}>
    <legend id="{base}:label">{@render title()}</legend>
    {@render help()}
    {@render message()}
    {@render body()}
  </fieldset>
{:else}
  <div {...marks}>
    {#if isBox}
      {@render body()}
      <label id="{base}:label" for={mainId}>{@render title()}</label>
      {@render help()}
    {:else}
      {#if control.type !== 'hidden'}
        <label class="line" id="{base}:label" for={mainId}>{@render title()}</label>
      {/if}
      {@render help()}
      {@render body()}
    {/if}
    {@render message()}
  </div>
{/if}

<style>
  :where(label.line, small.line) {
    display: block;
  }
</style>

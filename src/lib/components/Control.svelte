<!--
@component
The native control of a `FormField`, or its radios or checkboxes.
-->
<script lang="ts">
  import { BROWSER } from 'esm-env';
  import { untrack } from 'svelte';
  import type { HTMLAttributes, HTMLInputAttributes } from 'svelte/elements';
  import { inputProps, type Form } from '../index.js';
  import type { FieldControl } from './field-control.js';

  interface Props {
    form: Form;
    name: string;
    control: FieldControl;
    attributes: HTMLInputAttributes;
  }

  const { form, name, control, attributes }: Props = $props();

  const { type, choices, isList } = $derived(control);
  const common = $derived(attributes as HTMLAttributes<HTMLElement>);
  /** Brackets tell `inputProps` of a list that the rules do not name. */
  const selectName = $derived(isList && !name.endsWith('[]') ? `${name}[]` : name);

  function initialText(): string {
    const { secret, value } = form.field(name);
    const text = secret ? '' : `${value ?? ''}`;
    // An HTML parser drops a line break at the start of a textarea.
    return BROWSER ? text : text.replace(/^\r?\n/, '\n$&');
  }
</script>

{#if type === 'select'}
  <select
    {...inputProps(form, selectName, { type })}
    {...{ ...common, name, placeholder: undefined }}
  >
    {#if !isList && !choices?.some(({ value }) => value === '')}
      <option value="">{attributes.placeholder ?? form.template('ui:choose') ?? 'Choose…'}</option>
    {/if}
    {#each choices ?? [] as { value, label, disabled } (`${value}`)}
      <option value={`${value}`} {disabled}>{label ?? value}</option>
    {/each}
  </select>
{:else if choices}
  {#each choices as { value, label, disabled }, index (`${value}`)}
    <label class="line" data-option="">
      <!-- The fieldset has the description, so that it is not said again for each option. -->
      <input
        {...inputProps(form, name, { type, value })}
        {...attributes}
        id="{attributes.id}:{index}"
        aria-describedby={undefined}
        required={type === 'radio' && (attributes.required ?? control.isRequired)}
        disabled={disabled || attributes.disabled}
      />
      {label ?? value}
    </label>
  {/each}
{:else if type === 'textarea'}
  <!-- Svelte would set a plain textarea's value as it hydrates, over whatever was typed by then. -->
  <svelte:element this={'textarea'} {...inputProps(form, name, { type })} {...common}>
    {untrack(initialText)}
  </svelte:element>
{:else}
  <input {...inputProps(form, name, { type, value: attributes.value })} {...attributes} />
{/if}

<style>
  :where(label.line) {
    display: block;
  }
</style>

<!--
@component
A colour picker. It always shows some colour, so words beside it tell what the value is.
-->
<script lang="ts">
  import { getShared } from '../context.js';
  import type { KindProps } from '../spec.js';
  import { word } from '../words.js';
  import ClearButton from './ClearButton.svelte';
  import Widget from './Widget.svelte';

  const { spec, kind }: KindProps = $props();
  const { form } = getShared();

  /** Choosing the colour that it shows fires no event, so this is one that nobody would choose. */
  const NO_COLOR = '#fefdfe';

  const field = $derived(form.field(spec.name));
  const text = $derived(`${field.value ?? ''}`);
  const color = $derived.by(() => {
    const long = text.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3').toLowerCase();
    return /^#[\da-f]{6}$/.test(long) ? long : NO_COLOR;
  });

  function read({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (spec.readonly) currentTarget.value = color;
    else field.value = currentTarget.value;
  }
</script>

<Widget {spec} {kind} placeholder="#1a73e8">
  {#snippet children(attributes)}
    <input
      type="color"
      {...attributes}
      aria-required={undefined}
      aria-describedby="{attributes.id}:value {attributes['aria-describedby']}"
      value={color}
      defaultValue={color}
      oninput={read}
      onchange={read}
      onclick={(event) => spec.readonly && event.preventDefault()}
    />
    <span id="{attributes.id}:value" data-value="">{text || word(form, 'unset')}</span>
    <ClearButton {spec} />
  {/snippet}
</Widget>

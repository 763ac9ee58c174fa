<!--
@component
Radios for one choice, or checkboxes for several.
-->
<script lang="ts">
  import { inputProps } from '../../index.js';
  import { optionsOf } from '../choices.js';
  import { getShared } from '../context.js';
  import { needsAnswer, type KindProps } from '../spec.js';
  import ClearButton from './ClearButton.svelte';
  import Frame from './Frame.svelte';

  const { spec, kind }: KindProps = $props();
  const { form, idOf } = getShared();

  const isList = $derived(kind === 'checkboxes');
  const type = $derived(isList ? 'checkbox' : 'radio');
  const outline = $derived(isList ? spec.outline.item(0) : spec.outline);
  const options = $derived(
    optionsOf(form, outline, spec.override.options, form.field(spec.name).value)
  );
</script>

<Frame {spec} {kind} {type} {options} group>
  {#snippet children(attributes)}
    {#each options as { value, label }, index (value)}
      <label data-option="">
        <input
          {...inputProps(form, spec.name, { type, value })}
          id="{idOf(spec.name)}:{index}"
          required={!isList && attributes.required}
          data-label={spec.label}
          data-rules={attributes['data-rules']}
          aria-readonly={(isList && spec.readonly) || undefined}
          onclick={(event) => spec.readonly && event.preventDefault()}
        />
        {label}
      </label>
    {/each}
    {#if !isList && !(spec.required && needsAnswer(outline))}<ClearButton {spec} />{/if}
  {/snippet}
</Frame>
<!-- It posts the answer when no box is ticked. -->
{#if isList}<input type="hidden" name={spec.name} value="" />{/if}

<style>
  :where(label) {
    display: block;
  }
</style>

<script lang="ts">
  import { tick } from 'svelte';
  import { unfolds } from '../../json-schema/extent.js';
  import { getShared } from '../context.js';
  import { withDefaults } from '../defaults.js';
  import Properties from '../Properties.svelte';
  import { isNested, type Spec } from '../spec.js';
  import { word } from '../words.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const { form } = getShared();

  /** An object that holds itself is drawn only once it has a value, and so one level at a time. */
  const folds = $derived(!spec.isRow && !unfolds(spec.outline));
  const isOpen = $derived(!folds || isNested(form.field(spec.name).value));
  let closing = $state(false);

  async function toggle(): Promise<void> {
    closing = isOpen;
    // Controls that are still on the page would write their blanks back.
    await tick();
    form.setValues({ [spec.name]: closing ? undefined : withDefaults(spec.outline, {}) });
    closing = false;
    await tick();
    form.field(spec.name).focus();
  }
</script>

<Frame {spec} as="group">
  {#if isOpen && !closing}<Properties {...spec} />{/if}
  {#if folds && !spec.readonly}
    <button type="button" onclick={toggle}>
      {word(form, isOpen ? 'remove' : 'add', spec.label)}
    </button>
  {/if}
</Frame>

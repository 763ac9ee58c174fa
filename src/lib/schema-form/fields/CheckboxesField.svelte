<script lang="ts">
  import { inputProps } from '../../index.js';
  import { optionsOf } from '../choices.js';
  import { getShared } from '../context.js';
  import type { Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const { form, idOf } = getShared();

  const options = $derived(optionsOf(form, spec.outline.item(0), form.field(spec.name).value));
</script>

<Frame {spec} as="group">
  {#each options as [value, title], index (value)}
    <div>
      <label>
        <input
          {...inputProps(form, spec.name, { type: 'checkbox', value })}
          id="{idOf(spec.name)}:{index}"
          data-label={spec.label}
          aria-readonly={spec.readonly || undefined}
          onclick={(event) => spec.readonly && event.preventDefault()}
        />
        {title}
      </label>
    </div>
  {/each}
  <!-- It posts the answer when no box is ticked. -->
  <input type="hidden" name={spec.name} value="" />
</Frame>

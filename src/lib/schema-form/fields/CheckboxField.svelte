<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { inputProps } from '../../index.js';
  import { getShared } from '../context.js';
  import { attributesOf, valueAt, type Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();

  // Its name changes as its row moves, but what it started with does not.
  const isUnset = $derived(valueAt(shared.initial, untrack(() => spec.name).split('.')) == null);
  const isUnanswered = (): boolean => isUnset && !shared.form.field(spec.name).dirty;
  onMount(() => {
    const nameOf = (): string | undefined => (isUnanswered() ? spec.name : undefined);
    shared.unanswered.add(nameOf);
    return () => shared.unanswered.delete(nameOf);
  });
</script>

<!-- It posts the answer when the box is not ticked. -->
<input type="hidden" name={spec.name} value={isUnanswered() ? '' : 'false'} />
<Frame {spec} as="box">
  <input
    {...inputProps(shared.form, spec.name, { type: 'checkbox' })}
    {...attributesOf(shared, spec)}
    aria-readonly={spec.readonly || undefined}
    onclick={(event) => spec.readonly && event.preventDefault()}
  />
</Frame>

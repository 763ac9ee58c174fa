<script lang="ts">
  import { getShared } from '../context.js';
  import Field from '../Field.svelte';
  import { itemOf, type Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();
</script>

<Frame {spec} as="group">
  {#each { length: spec.outline.tupleLength }, index (index)}
    <Field spec={itemOf(shared, spec, `${spec.name}.${index}`, index)} />
  {/each}
</Frame>

<script lang="ts">
  import { getShared } from '../context.js';
  import { overrideFor } from '../overrides.js';
  import { attributesOf, type Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();

  const Custom = $derived(overrideFor(shared.overrides, spec.name).component);
  const schema = $derived.by(() => {
    const { outline } = spec;
    const keywords = outline.parts.flatMap(Object.keys);
    return Object.fromEntries(keywords.map((keyword) => [keyword, outline.get(keyword)]));
  });
</script>

<Frame {spec}>
  <Custom attributes={attributesOf(shared, spec)} field={shared.form.field(spec.name)} {schema} />
</Frame>

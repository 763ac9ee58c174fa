<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import endpoint from './advisors/+server.ts?highlight';
  import example from './Example.svelte?highlight';
  import { samples } from './samples/index.js';
  import Workbench from './Workbench.svelte';

  let chosen = $state(0);
</script>

<Showcase title="JSON Schema" sources={[example, endpoint]} wide>
  {#snippet intro()}
    <p>
      This form is drawn from the schema beside it. Edit the schema, or paste your own: the form
      follows, and keeps what you have typed.
    </p>
  {/snippet}
  <label for="sample">Start from</label>
  <select id="sample" autocomplete="off" bind:value={chosen}>
    {#each samples as { title }, index (title)}<option value={index}>{title}</option>{/each}
  </select>
  {#key chosen}<Workbench sample={samples[chosen]} />{/key}
</Showcase>

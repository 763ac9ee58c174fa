<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Invoice rows" sources={[example]} wide>
  {#snippet intro()}
    <p>
      Add, remove and reorder lines. Values, errors and the focus move with their line. Try giving
      two lines the same item, or removing them all.
    </p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './order.ts?highlight';
  import server from './+page.server.ts?highlight';
</script>

<Showcase title="A conditional section" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      The address counts only for a parcel. It is kept while it is hidden, but is neither checked
      nor in the result.
    </p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import server from './+page.server.ts?highlight';
  import definition from './booking.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Booking in steps" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      Each step is checked before the next, and the last posts them all. Book for five guests to see
      the server send you back to the first step.
    </p>
  {/snippet}
  <Example />
</Showcase>

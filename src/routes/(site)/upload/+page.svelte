<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './attachment.ts?highlight';
  import server from './+page.server.ts?highlight';
</script>

<Showcase title="Upload" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      The bar follows the upload, and Cancel stops it. The server takes a second to answer, and
      stores nothing. The result shows without JavaScript too.
    </p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './settings.ts?highlight';
  import server from './+page.server.ts?highlight';

  let { data } = $props();
</script>

<Showcase title="Autosave" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      Each edit is saved after a pause, in a cookie. Go offline and type: it is saved when you are
      back. A link waits for the save, and asks if that fails.
    </p>
  {/snippet}
  <Example {data} />
</Showcase>

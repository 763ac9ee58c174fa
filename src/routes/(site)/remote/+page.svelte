<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './profile.ts?highlight';
  import server from './profile.remote.ts?highlight';
</script>

<Showcase title="Remote functions" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      A query checks the name as you type, and a command saves it. <code>admin</code> is taken.
      <code>late</code> looks free, but is gone by the time you submit.
    </p>
  {/snippet}
  <Example />
</Showcase>

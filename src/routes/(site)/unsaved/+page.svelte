<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Unsaved changes" sources={[example]}>
  {#snippet intro()}
    <p>
      Type something, then follow a link or press Back. The question is the page’s own dialog. After
      a save there is nothing to ask.
    </p>
  {/snippet}
  <Example />
</Showcase>

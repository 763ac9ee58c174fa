<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="A masked input" sources={[example]}>
  {#snippet intro()}
    <p>maska shapes the text as you type. The form checks and submits what the input shows.</p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Dependent selects" sources={[example]}>
  {#snippet intro()}
    <p>The country decides which cities there are. Choosing another country clears the city.</p>
  {/snippet}
  <Example />
</Showcase>

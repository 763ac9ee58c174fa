<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="2,000 fields" sources={[example]} inspect={false}>
  {#snippet intro()}
    <p>
      A stock count, in which each bin holds from 0 to 999. An edit reads one control, checks one
      field and wakes only the readers of <code>field(name)</code>, however long the form is.
    </p>
  {/snippet}
  <Example />
</Showcase>

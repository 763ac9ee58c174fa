<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Rows by drag and drop" sources={[example]}>
  {#snippet intro()}
    <p>
      Drag a row by its handle. With a keyboard, focus the row, press Space, and then the arrow
      keys.
    </p>
  {/snippet}
  <Example />
</Showcase>

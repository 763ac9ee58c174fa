<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Computed values" sources={[example]}>
  {#snippet intro()}
    <p>
      The total is a value of the form, but no edit: it is never dirty. Rows swap places with their
      errors and the focus.
    </p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import strength from './strength.ts?highlight';
</script>

<Showcase title="Password checklist" sources={[example, strength]}>
  {#snippet intro()}
    <p>
      The checklist reads the field's failures, and the meter is a store derived from the values.
      Type <kbd>1234</kbd> for a warning, which advises but does not block.
    </p>
  {/snippet}
  <Example />
</Showcase>

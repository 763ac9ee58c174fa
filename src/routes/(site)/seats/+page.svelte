<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="A schema that changes" sources={[example]}>
  {#snippet intro()}
    <p>
      The plan is no field of the form, but it changes the schema. Enter 10 seats, and switch plans.
    </p>
  {/snippet}
  <Example />
</Showcase>

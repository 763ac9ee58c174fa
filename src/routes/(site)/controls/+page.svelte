<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import roast from './Roast.svelte?highlight';
</script>

<Showcase title="Controls" sources={[example, roast]} tall>
  {#snippet intro()}
    <p>
      Each control gives the kind of value that you would expect: a number, a boolean, a list or a
      file. Rich text and a Bits UI select work like the rest.
    </p>
  {/snippet}
  <Example />
</Showcase>

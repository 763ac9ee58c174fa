<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import words from './words.ts?highlight';
</script>

<Showcase title="Languages" sources={[example, words]}>
  {#snippet intro()}
    <p>
      Switching language rewords the messages on screen, and reads numbers and dates again. Type
      <code>1.234,5</code> as the amount, then choose Deutsch. These are five of the twelve packs.
    </p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Drafts" sources={[example]}>
  {#snippet intro()}
    <p>
      Fill in some of this, then reload the page. Everything comes back but the support code, which
      is a secret even while it is shown.
    </p>
  {/snippet}
  <Example />
</Showcase>

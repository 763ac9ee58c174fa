<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './filters.ts?highlight';
  import load from './+page.server.ts?highlight';

  let { data } = $props();
</script>

<Showcase title="Filters in the URL" sources={[example, definition, load]}>
  {#snippet intro()}
    <p>
      The address follows the form, and the form follows the address. Try Back, a reload, or a copy
      of the link.
    </p>
  {/snippet}
  <Example {data} />
</Showcase>

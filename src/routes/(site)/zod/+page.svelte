<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import server from './+page.server.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './tour.ts?highlight';
</script>

<Showcase title="A Zod schema" sources={[definition, example, server]}>
  {#snippet intro()}
    <p>
      The schema gives each field its control, its default and its messages. Valibot and ArkType
      work the same way. Turn JavaScript off, and the form still works.
    </p>
  {/snippet}
  <Example />
</Showcase>

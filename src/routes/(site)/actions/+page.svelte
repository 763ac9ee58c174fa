<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import server from './+page.server.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './signup.ts?highlight';
</script>

<Showcase title="Form actions" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      One definition checks this form in the browser and in its SvelteKit action. Only the server
      knows that <code>taken@example.com</code> is taken. Turn JavaScript off, and the form still works.
    </p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import server from './accounts/+server.ts?highlight';
  import api from './api.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
</script>

<Showcase title="Plain HTML forms, made reactive" sources={[example, api, server]}>
  {#snippet intro()}
    <p>
      Formwell gives a Svelte 5 form its values, errors and submit with one attachment, and runs the
      same rule strings in the browser and on the server. Try <code>taken@example.com</code>.
    </p>
  {/snippet}
  <Example />
</Showcase>

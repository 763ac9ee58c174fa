<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './credentials.ts?highlight';
  import server from './session/+server.ts?highlight';
</script>

<Showcase title="Sign-in" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      This form sends JSON to an endpoint, and shows what that answers. The password is <code>
        open sesame
      </code>, with any address.
    </p>
  {/snippet}
  <Example />
</Showcase>

<script lang="ts">
  import { page } from '$app/state';
  import Showcase from '$site/Showcase.svelte';
  import server from './+page.server.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import definition from './product.ts?highlight';

  let { data, form } = $props();
</script>

<Showcase title="Editing a record" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>
      The form starts from the page's data, uploads a photo, and asks before you leave with edits.
      Your copy of the records is kept in the server's memory, until it restarts or 50 other
      visitors have saved theirs.
    </p>
  {/snippet}
  <nav aria-label="Products">
    {#each data.links as { href, name } (href)}
      <a {href} aria-current={href === page.url.pathname ? 'page' : undefined}>{name}</a>
    {/each}
  </nav>
  <Example {data} saved={!!form && 'saved' in form} />
</Showcase>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1.25rem;
    margin-block-end: 1.25rem;
    overflow-wrap: anywhere;
  }
  [aria-current] {
    color: inherit;
    font-weight: 600;
    text-decoration: none;
  }
</style>

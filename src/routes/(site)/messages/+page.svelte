<script lang="ts">
  import { page } from '$app/state';
  import Showcase from '$site/Showcase.svelte';
  import server from './+page.server.ts?highlight';
  import definition from './callback.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';

  const WAYS = {
    components: 'A message under each control, and a summary after a failed submit.',
    domMessages: 'Messages in plain elements, here through a template.',
    nativeMessages: "The browser's own bubble, on a failed submit.",
    tooltips: 'A popover at the control that has the focus or the pointer. Escape closes it.',
    stateClasses: 'Classes on controls and fieldsets, here beside messages.'
  };

  const [way, summary] = $derived(
    Object.entries(WAYS).find(([name]) => name === page.url.searchParams.get('way')) ??
      Object.entries(WAYS)[0]
  );
</script>

<Showcase title="Showing errors" sources={[example, definition, server]}>
  {#snippet intro()}
    <p>One form, with five ways to report its errors. Pick one, and submit the form empty.</p>
  {/snippet}
  <nav aria-label="Ways of reporting" data-sveltekit-keepfocus data-sveltekit-noscroll>
    {#each Object.keys(WAYS) as name (name)}
      <a href="?way={name}" aria-current={name === way}>{name}</a>
    {/each}
  </nav>
  <p>{summary}</p>
  {#key way}<Example {way} />{/key}
</Showcase>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35rem;
  }
  a {
    padding: 0.25rem 0.65rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
    font-size: 0.875rem;
    text-decoration: none;
  }
  a[aria-current='true'] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  nav + p {
    margin-block: 0.75rem 1.25rem;
    color: var(--muted);
    font-size: 0.9375rem;
  }
</style>

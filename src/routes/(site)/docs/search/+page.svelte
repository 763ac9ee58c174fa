<script lang="ts">
  let { data } = $props();
</script>

<!-- SvelteKit announces the title after each navigation, so a screen reader hears the count. -->
<svelte:head><title>{data.status} · Formwell</title></svelte:head>

<h1>Search</h1>
<p>{data.status}</p>

<ol aria-label="Results">
  {#each data.hits as { href, page, heading, excerpt } (href)}
    <li>
      <a {href}>{page}{heading && `: ${heading}`}</a>
      <p>
        {#each excerpt as piece, index (index)}
          {#if index % 2}<mark>{piece}</mark>{:else}{piece}{/if}
        {/each}
      </p>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    gap: 0.5rem;
    grid-template-columns: minmax(0, 44rem);
    padding: 0;
    list-style: none;
  }
  a {
    font-weight: 600;
  }
  p {
    color: var(--muted);
  }
  mark {
    background: var(--accent-tint);
    color: var(--ink);
    font-weight: 600;
  }
</style>

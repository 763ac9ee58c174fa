<script lang="ts">
  let { data } = $props();
  const { title, html, headings, entry, previous, next } = $derived(data);
</script>

<svelte:head>
  <title>{entry?.title ?? title} · Formwell</title>
  {#if entry}<meta name="description" content={entry.topic} />{/if}
</svelte:head>

<div class="page">
  <div>
    <h1>{title}</h1>
    {#if entry?.examples.length}
      <p class="examples">
        Try it:
        {#each entry.examples as { href, title } (href)}<a {href}>{title}</a>{/each}
      </p>
    {/if}
  </div>

  {#if headings.length > 2}
    <nav class="headings" aria-label="On this page">
      <ul>
        {#each headings as { heading, anchor } (anchor)}
          <li><a href="#{anchor}">{heading}</a></li>
        {/each}
      </ul>
    </nav>
  {/if}

  <!-- eslint-disable-next-line svelte/no-at-html-tags -- It is the repository's own Markdown. -->
  <article class="manual">{@html html}</article>

  <nav class="onward" aria-label="Read on">
    {#if previous}<a href={previous.href} rel="prev">Previous: {previous.title}</a>{/if}
    {#if next}<a href={next.href} rel="next">Next: {next.title}</a>{/if}
    <p>
      As text:
      {#if entry}<a href="{entry.href}.md" data-sveltekit-reload>this page</a>,{/if}
      <a href="/llms-full.txt" data-sveltekit-reload>the whole manual</a>,
      <a href="/llms.txt" data-sveltekit-reload>llms.txt</a>
    </p>
  </nav>
</div>

<style>
  .page {
    display: grid;
    grid-template-columns: minmax(0, 54rem);
    gap: 0.5rem 2.5rem;
  }
  .examples,
  .headings ul,
  .onward {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35rem 1rem;
    color: var(--muted);
    font-size: 0.925rem;
  }
  .headings ul {
    margin: 0 0 1rem;
    padding: 0 0 0 1rem;
    border-inline-start: 2px solid var(--line);
    font-size: 0.875rem;
    list-style: none;
  }
  .headings a {
    display: block;
    min-block-size: 1.5rem;
    color: var(--muted);
  }
  .onward {
    margin-block-start: 2rem;
    padding-block-start: 1rem;
    border-block-start: 1px solid var(--line);
  }
  [rel='next'] {
    margin-inline-start: auto;
  }
  .onward p {
    flex-basis: 100%;
    margin-block: 1rem 0;
  }

  @media (width >= 80rem) {
    .page {
      grid-template: auto 1fr auto / minmax(0, 54rem) 12rem;
    }
    .page > * {
      grid-column: 1;
    }
    .page > .headings {
      position: sticky;
      inset-block-start: 2rem;
      grid-area: 1 / 2 / -1;
      align-self: start;
      max-block-size: calc(100dvh - 4rem);
      overflow-y: auto;
    }
    .headings ul {
      flex-direction: column;
    }
    .headings a:not(:hover) {
      text-decoration: none;
    }
  }
</style>

<script lang="ts">
  import type { Source } from './source.js';

  let { sources }: { sources: readonly Source[] } = $props();

  let chosen = $state(0);
</script>

<section aria-label="Source">
  <div>
    {#each sources as { name }, index (index)}
      <button type="button" aria-pressed={index === chosen} onclick={() => (chosen = index)}>
        {name}
      </button>
    {/each}
  </div>
  <!-- It scrolls on a phone, so the keyboard must reach it. The highlighter has escaped the text. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <!-- eslint-disable-next-line svelte/no-at-html-tags -->
  <pre tabindex="0"><code>{@html sources[chosen].html}</code></pre>
</section>

<style>
  section {
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--code);
  }
  div {
    display: flex;
    flex-wrap: wrap;
    padding-inline: 0.4rem;
    box-shadow: inset 0 -1px var(--line);
  }
  button {
    padding-inline: 0.6rem;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
    font-size: 0.8125rem;
  }
  button:hover,
  [aria-pressed='true'] {
    color: var(--ink);
  }
  [aria-pressed='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }
  pre {
    padding: 1rem;
    border-radius: 0 0 var(--radius-large) var(--radius-large);
    background: none;
  }

  @media (width >= 40rem) {
    /* A long line wraps, and goes on under its own start. */
    code > :global(span) {
      display: block;
      padding-inline-start: calc(var(--indent) + 4ch);
      text-indent: calc(-4ch - var(--indent));
      white-space: pre-wrap;
    }
  }
</style>

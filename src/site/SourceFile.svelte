<script lang="ts">
  import type { Source } from './source.js';

  let { source, open }: { source: Source; open: boolean } = $props();
</script>

<details {open}>
  <summary>{source.name}</summary>
  <!-- It scrolls, so the keyboard must reach it. The HTML is the highlighter's, which escapes. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <!-- eslint-disable-next-line svelte/no-at-html-tags -->
  <pre tabindex="0"><code>{@html source.html}</code></pre>
</details>

<style>
  details {
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--code);
  }
  summary {
    padding: 0.65rem 1rem;
    border-radius: inherit;
    font: 600 0.8125rem var(--mono);
  }
  pre {
    margin: 0;
    padding: 1rem;
    border-block-start: 1px solid var(--line);
    border-start-start-radius: 0;
    border-start-end-radius: 0;
    background: none;
  }
</style>

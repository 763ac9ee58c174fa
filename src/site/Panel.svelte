<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, open, children }: { title: string; open: boolean; children: Snippet } = $props();
</script>

<details {open}>
  <summary>{title}</summary>
  {@render children()}
</details>

<style>
  details {
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--code);
  }
  summary {
    padding: 0.65rem 1rem;
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 600;
  }
  [open] > summary {
    border-block-end: 1px solid var(--line);
  }
</style>

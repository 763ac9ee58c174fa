<script lang="ts">
  import type { Verdict } from './verdict.js';

  let { verdict }: { verdict: Verdict } = $props();

  const typeOf = (value: unknown): string =>
    value === null ? 'empty' : Array.isArray(value) ? 'list' : typeof value;
</script>

<div role="status" class={verdict.kind}>
  {#if verdict.kind === 'passes'}
    <strong>Passes</strong>
    <p><samp>{JSON.stringify(verdict.value)}</samp> <span>({typeOf(verdict.value)})</span></p>
  {:else if verdict.kind === 'fails'}
    <strong>Fails</strong>
    {#each verdict.messages as message, index (index)}<p dir="auto">{message}</p>{/each}
  {:else}
    <strong>No verdict</strong>
    <p>The rules have a mistake.</p>
  {/if}
</div>

<style>
  div {
    min-block-size: 5rem;
    padding: 0.85rem 1rem;
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
  }
  .passes {
    background: var(--accent-tint);
    color: var(--accent);
  }
  .fails {
    background: var(--danger-tint);
    color: var(--danger);
  }
  p {
    margin: 0.15rem 0 0;
    color: var(--ink);
  }
  samp {
    font-size: 1.125rem;
    white-space: pre-wrap;
  }
  span {
    color: var(--muted);
  }
</style>

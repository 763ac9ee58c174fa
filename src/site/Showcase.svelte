<script lang="ts">
  import { setFormDefaults, type Form } from 'formwell';
  import { Inspector } from 'formwell/components';
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Source } from './source.js';
  import Sources from './Sources.svelte';

  interface Props {
    title: string;
    /** The example's files, imported with `?highlight`. */
    sources: readonly Source[];
    /** Whether the example's forms get an inspector. */
    inspect?: boolean;
    /** Puts the source below the example, for one that needs the whole width. */
    wide?: boolean;
    intro?: Snippet;
    children: Snippet;
  }

  let { title, sources, inspect = true, wide = false, intro, children }: Props = $props();

  const forms = new SvelteSet<Form>();
  setFormDefaults({
    plugins: [
      (form) => ({
        attach() {
          forms.add(form);
          return () => void forms.delete(form);
        }
      })
    ]
  });
</script>

<svelte:head><title>{title} · Formwell</title></svelte:head>

<div class="intro">
  <h1>{title}</h1>
  {@render intro?.()}
</div>

<div class="showcase" class:wide>
  <div>
    <section class="example" aria-label="Example">{@render children()}</section>
    {#each inspect ? forms : [] as form (form)}
      <details open>
        <summary>Inspector{form.id ? `: ${form.id}` : ''}</summary>
        <Inspector of={form} />
      </details>
    {/each}
  </div>
  <Sources {sources} />
</div>

<style>
  .intro {
    max-inline-size: 46rem;
    margin-block-end: 1.75rem;
    color: var(--muted);
    font-size: 1.0625rem;
  }
  .showcase,
  .showcase > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1rem;
  }
  .example {
    padding: clamp(1rem, 2.5vw, 1.75rem);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  details {
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--code);
  }
  summary {
    padding: 0.65rem 1rem;
    font-size: 0.8125rem;
    font-weight: 600;
  }
  [open] > summary {
    border-block-end: 1px solid var(--line);
  }
  @media (width >= 76rem) {
    .showcase:not(.wide) {
      grid-template-columns: minmax(0, 5fr) minmax(0, 7fr);
      gap: 1.5rem;
    }
  }
</style>

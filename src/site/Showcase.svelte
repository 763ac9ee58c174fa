<script lang="ts">
  import { setFormDefaults, type Form } from 'formwell';
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Source } from './source.js';
  import SourceFile from './SourceFile.svelte';

  interface Props {
    title: string;
    /** The example's files, imported with `?highlight`. The first is shown open. */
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
    {#if inspect && forms.size}<!-- inspector -->{/if}
  </div>
  <section aria-label="Source">
    {#each sources as source, index (source)}
      <SourceFile {source} open={index === 0} />
    {/each}
  </section>
</div>

<style>
  .intro {
    max-inline-size: 46rem;
    margin-block-end: 1.75rem;
    color: var(--muted);
    font-size: 1.0625rem;
  }
  .showcase,
  .showcase > * {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 1rem;
  }
  .example {
    padding: clamp(1rem, 2.5vw, 1.75rem);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  @media (width >= 76rem) {
    .showcase:not(.wide) {
      grid-template-columns: minmax(0, 5fr) minmax(0, 7fr);
      gap: 1.5rem;
    }
  }
</style>

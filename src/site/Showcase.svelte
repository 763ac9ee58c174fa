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
    /** Keeps the inspector in view beside a long example, and puts the source below. */
    tall?: boolean;
    intro?: Snippet;
    children: Snippet;
  }

  let {
    title,
    sources,
    inspect = true,
    wide = false,
    tall = false,
    intro,
    children
  }: Props = $props();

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

<div class="showcase" class:wide class:tall>
  <section class="example" aria-label="Example">{@render children()}</section>
  <div class="state">
    {#each inspect ? forms : [] as form (form)}
      <details open>
        <summary>Inspector{form.id ? `: ${form.id}` : ''}</summary>
        <Inspector of={form} />
      </details>
    {/each}
  </div>
  <div class="source"><Sources {sources} /></div>
</div>

<style>
  .intro {
    max-inline-size: 46rem;
    margin-block-end: 1.75rem;
    color: var(--muted);
    font-size: 1.0625rem;
  }
  .showcase,
  .state {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1rem;
  }
  .state:empty {
    display: none;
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
    .showcase {
      grid-template: 'example source' auto 'state source' 1fr / minmax(0, 5fr) minmax(0, 7fr);
      gap: 1.5rem;
    }
    .wide {
      grid-template-areas: 'example example' 'state source';
    }
    .tall {
      grid-template-areas: 'example state' 'source source';
    }
    .example {
      grid-area: example;
    }
    .state {
      grid-area: state;
    }
    .source {
      grid-area: source;
    }
    /* It sticks inside its own cell, so that it never slides over the source. */
    .tall .state {
      align-self: stretch;
    }
    .tall details {
      position: sticky;
      inset-block-start: 1rem;
    }
  }
</style>

<script lang="ts">
  import { setFormDefaults, type Form } from 'formwell';
  import { Inspector } from 'formwell/components';
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import Panel from './Panel.svelte';
  import type { Source } from './source.js';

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
    {#each inspect ? forms : [] as form (form)}
      <Panel title={form.id ? `Inspector: ${form.id}` : 'Inspector'} open>
        <Inspector of={form} />
      </Panel>
    {/each}
  </div>
  <section aria-label="Source">
    {#each sources as source, index (source)}
      <Panel title={source.name} open={index === 0}>
        <!-- It scrolls, so the keyboard must reach it. The highlighter has escaped the text. -->
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <!-- eslint-disable-next-line svelte/no-at-html-tags -->
        <pre tabindex="0"><code>{@html source.html}</code></pre>
      </Panel>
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
  pre {
    padding: 1rem;
    border-radius: 0 0 var(--radius-large) var(--radius-large);
    background: none;
  }
  @media (width >= 76rem) {
    .showcase:not(.wide) {
      grid-template-columns: minmax(0, 5fr) minmax(0, 7fr);
      gap: 1.5rem;
    }
  }
</style>

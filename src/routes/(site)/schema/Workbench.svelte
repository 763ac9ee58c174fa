<!--
@component
The form, beside the editors of all that it is drawn from.
-->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Example from './Example.svelte';
  import JsonEditor from './JsonEditor.svelte';
  import type { Sample } from './samples/index.js';

  type Given = Partial<ComponentProps<typeof Example>>;

  const { sample }: { sample: Sample } = $props();

  const read = (text: string): unknown => (text ? JSON.parse(text) : undefined);
  // The form itself says what is wrong with a schema or a presentation.
  let schema = $derived(read(sample.schema) as Given['schema']);
  let data = $derived(read(sample.data) as Given['data']);
  let fields = $derived(read(sample.fields) as Given['fields']);
</script>

<div class="sides">
  <div>
    {#if schema === undefined}
      <p>Paste a schema, and its form appears here.</p>
    {:else}
      <Example {schema} {data} {fields} />
    {/if}
  </div>
  <div class="editors">
    <JsonEditor
      label="Schema"
      hint="Draft 7 or 2020-12. It stays in your browser."
      rows={26}
      start={sample.schema}
      onread={(value) => (schema = value as Given['schema'])}
    />
    <JsonEditor
      label="Data"
      hint="What the form starts from."
      rows={9}
      start={sample.data}
      onread={(value) => (data = value as Given['data'])}
    />
    <JsonEditor
      label="Presentation"
      hint={'The fields prop, such as { "name": { "widget": "textarea" } }'}
      rows={9}
      start={sample.fields}
      onread={(value) => (fields = value as Given['fields'])}
    />
  </div>
</div>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr));
    align-items: start;
    gap: 2rem;
    margin-block-start: 1.5rem;
  }
  .sides :global(:is([data-choice], [data-entry]) > [data-field]:not(:first-child)) {
    margin-block-start: 0.75rem;
  }
  .sides :global([data-widget]:has([data-value])) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 0.75rem;
  }
  .sides :global([data-value]) {
    color: var(--muted);
    font-size: 0.875rem;
  }
  .editors {
    display: grid;
    gap: 1rem;
  }
</style>

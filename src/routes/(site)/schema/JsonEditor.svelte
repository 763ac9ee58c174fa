<!--
@component
A text area for JSON. Its value is the last text that could be read, and blank text is none.
-->
<script lang="ts">
  interface Props {
    label: string;
    hint: string;
    rows: number;
    /** The text that it starts with. */
    start: string;
    onread(value: unknown): void;
  }

  const id = $props.id();
  const { label, hint, rows, start, onread }: Props = $props();

  let text = $derived(start);
  let problem = $state('');

  function edit(edited: string): void {
    text = edited;
    try {
      onread(text.trim() ? JSON.parse(text) : undefined);
      problem = '';
    } catch (error) {
      problem = `This is not JSON yet, so the form stays as it was. ${(error as Error).message}`;
    }
  }
</script>

<div>
  <label for={id}>{label}</label>
  <small id="{id}:hint">{hint}</small>
  <textarea
    {id}
    {rows}
    spellcheck="false"
    autocomplete="off"
    autocapitalize="off"
    aria-describedby="{id}:hint {id}:problem"
    aria-invalid={!!problem}
    bind:value={() => text, edit}></textarea>
  <div id="{id}:problem" aria-live="polite" data-message="error">{problem}</div>
</div>

<style>
  small {
    display: block;
    color: var(--muted);
  }
  textarea {
    inline-size: 100%;
    max-inline-size: none;
    background: var(--code);
    font-family: ui-monospace, monospace;
    font-size: 0.8125rem;
  }
</style>

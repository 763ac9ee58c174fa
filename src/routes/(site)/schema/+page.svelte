<script lang="ts">
  import Showcase from '$site/Showcase.svelte';
  import type { JsonSchema } from 'formwell/json-schema';
  import endpoint from './advisors/+server.ts?highlight';
  import Example from './Example.svelte';
  import example from './Example.svelte?highlight';
  import staff from './staff.json?raw';

  let schema: JsonSchema = $state.raw(JSON.parse(staff));
  let text = $state(staff);
  let problem = $state('');

  function edit(edited: string): void {
    text = edited;
    try {
      schema = JSON.parse(text);
      problem = '';
    } catch (error) {
      problem = `This is not JSON yet, so the form stays as it was. ${(error as Error).message}`;
    }
  }
</script>

<Showcase title="JSON Schema" sources={[example, endpoint]} wide>
  {#snippet intro()}
    <p>
      This staff record is drawn from the schema beside it. Choose the rank Tenured to get another
      field, or edit the schema: the form follows, and keeps what you have typed.
    </p>
  {/snippet}
  <div class="sides">
    <div><Example {schema} /></div>
    <div>
      <label for="schema">Schema</label>
      <textarea
        id="schema"
        spellcheck="false"
        autocomplete="off"
        aria-describedby="schema-problem"
        aria-invalid={!!problem}
        bind:value={() => text, edit}></textarea>
      <div id="schema-problem" aria-live="polite" data-message="error">{problem}</div>
    </div>
  </div>
</Showcase>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr));
    gap: 2rem;
  }
  textarea {
    inline-size: 100%;
    max-inline-size: none;
    block-size: 42rem;
    background: var(--code);
    font-family: ui-monospace, monospace;
    font-size: 0.8125rem;
  }
</style>

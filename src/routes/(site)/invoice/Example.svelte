<script lang="ts">
  import { createForm, createList } from 'formwell';
  import { ErrorSummary, FormField, Message } from 'formwell/components';
  import { tick } from 'svelte';

  let saved = $state('');

  const invoice = createForm({
    initial: {
      customer: 'Sample Ltd',
      lines: [
        { item: 'Design', qty: 2, price: 400 },
        { item: 'Hosting', qty: 12, price: 9.5 }
      ]
    },
    rules: {
      customer: 'required',
      lines: 'minlen:1',
      'lines.*.item': 'required|trim|distinct',
      'lines.*.qty': 'required|integer:plain|min:1',
      'lines.*.price': 'required|number:plain|min:0|step:0.01'
    },
    messages: { 'lines.minlen': 'Add at least one line' },
    onSubmit({ lines }) {
      saved = lines.map(({ qty, item }) => `${qty} × ${item}`).join(', ');
    }
  });
  const { form, values, field, submitted } = invoice;
  const lines = createList(invoice, 'lines');
  const { rows } = lines;

  const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
  const total = $derived(
    $values.lines.reduce((sum, { qty, price }) => sum + Number(qty) * Number(price), 0)
  );

  async function add() {
    lines.append({ item: '', qty: 1, price: null });
    await tick();
    field(`lines.${$rows.length - 1}`).focus();
  }
</script>

<form {@attach form}>
  <ErrorSummary />
  <FormField for="customer" />

  {#each $rows as { key, name, index } (key)}
    {@const line = `line ${index + 1}`}
    <fieldset>
      <legend>Line {index + 1}</legend>
      <div class="line">
        <FormField for="{name}.item" />
        <FormField for="{name}.qty" label="Quantity" type="number" />
        <FormField for="{name}.price" type="number" />
        <div class="buttons">
          <button
            type="button"
            aria-label="Move {line} up"
            disabled={index === 0}
            onclick={() => lines.move(index, index - 1)}
          >
            ↑
          </button>
          <button
            type="button"
            aria-label="Move {line} down"
            disabled={index === $rows.length - 1}
            onclick={() => lines.move(index, index + 1)}
          >
            ↓
          </button>
          <button type="button" aria-label="Remove {line}" onclick={() => lines.remove(index)}>
            Remove
          </button>
        </div>
      </div>
    </fieldset>
  {/each}
  <Message for="lines" />
  <button type="button" onclick={add}>Add a line</button>

  <p>Total: <strong>{euros.format(total)}</strong></p>
  <button>Save</button>
  <button type="reset">Undo changes</button>
  <p role="status">
    {#if $submitted}Saved: {saved}.{/if}
  </p>
</form>

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.75rem;

    & > :global([data-field]) {
      flex: 1 1 6rem;
    }
    & > :global([data-field]:first-child) {
      flex: 3 1 14rem;
    }
    & > .buttons {
      flex: none;

      @media (width >= 45rem) {
        margin-block-start: 1.75rem;
      }
    }
  }
</style>

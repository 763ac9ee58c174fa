<script>
  import { createForm, createList } from 'formwell';
  import { ErrorSummary, Message } from 'formwell/components';

  const { sizes = ['S', 'M'], odd = [] } = $props();

  export const order = createForm({
    initial: { rows: [{ item: 'Tea' }, { item: '' }, { item: 'x' }] },
    rules: { 'rows.*.item': 'required|minlen:2', colour: 'required', size: 'required' },
    onSubmit() {}
  });
  export const list = createList(order, 'rows');
  const { form } = order;
  const { rows } = list;
</script>

<form use:form>
  <ErrorSummary />
  <fieldset>
    <legend>Size</legend>
    {#each sizes as size (size)}
      <label><input type="radio" name="size" value={size} /> {size}</label>
    {/each}
    <Message for="size" />
  </fieldset>
  <div>
    <button type="button" aria-label="Colour">Choose</button>
    <input type="hidden" name="colour" />
  </div>
  <Message for="colour" />
  {#each $rows as row (row.key)}
    <input name="{row.name}.item" aria-label="Item" />
    <Message for="rows[{row.index}][item]" />
  {/each}
  {#each odd as name (name)}
    <input {name} data-label={name} data-testid="odd" required />
    <Message for={name} />
  {/each}
</form>

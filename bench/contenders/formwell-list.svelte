<script>
  import { createForm, createList } from 'formwell';

  let { names, initial, onsubmit } = $props();

  const controller = createForm({
    initial: { rows: names.map((name) => ({ text: initial[name] })) },
    rules: { 'rows.*.text': 'required|minlen:3' },
    show: 'input',
    onSubmit: ({ rows }) =>
      onsubmit(Object.fromEntries(rows.map(({ text }, i) => [names[i], text])))
  });
  const { form, field } = controller;
  const list = createList(controller, 'rows');

  export const append = (text) => list.append({ text });
</script>

<form use:form>
  {#each list.rows.current as row (row.key)}
    <input name="{row.name}.text" />
    <small data-error>{field(`${row.name}.text`).error}</small>
  {/each}
  <button>Submit</button>
</form>

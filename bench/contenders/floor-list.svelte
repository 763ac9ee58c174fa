<script module>
  class Row {
    error = $state('');

    constructor(text) {
      this.text = text;
    }
  }

  const check = (text) => (!text ? 'Required' : text.length < 3 ? 'Too short' : '');
</script>

<script>
  let { names, initial, onsubmit } = $props();

  let rows = $state.raw(names.map((name) => new Row(initial[name])));

  export const append = (text) => (rows = [...rows, new Row(text)]);

  function edit({ target }) {
    const row = rows[target.name.split('.')[1]];
    row.text = target.value;
    row.error = check(row.text);
  }

  function submit(event) {
    event.preventDefault();
    if (rows.some(({ text }) => check(text))) return;
    onsubmit(Object.fromEntries(rows.map(({ text }, i) => [names[i], text])));
  }
</script>

<form novalidate onsubmit={submit} {@attach (form) => form.addEventListener('input', edit)}>
  {#each rows as row, index (row)}
    <input name="rows.{index}.text" value={row.text} />
    <small data-error>{row.error}</small>
  {/each}
  <button>Submit</button>
</form>

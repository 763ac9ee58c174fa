<!-- A list with a widget in each row, bound to its field. -->
<script>
  import { createForm, createList } from 'formwell';
  import { untrack } from 'svelte';

  const { options, widget } = $props();
  export const api = createForm(untrack(() => options));
  export const list = createList(api, 'rows');
  const { form, field } = api;
  const { rows } = list;
</script>

<form use:form>
  {#each $rows as { key, name } (key)}
    {@const answer = field(`${name}.answer`)}
    <div data-testid="widget">
      <widget.component {...widget.props} name={answer.name} bind:value={answer.value} />
    </div>
  {/each}
</form>

<script>
  import { createForm, createList } from 'formwell';
  import { untrack } from 'svelte';

  let { options, keyed } = $props();

  export const controller = createForm(untrack(() => options));
  export const list = createList(controller, 'rows');
  export const page = $state({ controls: [], drawings: 0 });

  const { form } = controller;
  const { rows } = list;
</script>

{#snippet control(kind, name, disabled)}
  {#if kind === 'text'}
    <input {name} {disabled} data-rules="required|slow" />
  {:else if kind === 'number'}
    <input {name} {disabled} type="number" min="1" />
  {:else if kind === 'checkbox'}
    <input {name} {disabled} type="checkbox" />
  {:else if kind === 'select'}
    <select {name} {disabled}>
      <option value=""></option><option>a</option><option>b</option>
    </select>
  {:else}
    {#each ['a', 'b'] as value (value)}
      <input {name} {disabled} {value} type={kind === 'radios' ? 'radio' : 'checkbox'} />
    {/each}
  {/if}
{/snippet}

{#snippet cells(row)}
  <p data-row>
    <span>{@render control('text', `${row.name}.text`)}</span>
    <span>{@render control('radios', `${row.name}.radios`)}</span>
    <span>{@render control('boxes', `${row.name}.boxes`)}</span>
  </p>
{/snippet}

<form use:form>
  {#each page.controls as { id, kind, name, disabled, drawings } (id)}
    <div data-id={id}>
      {#key drawings}{@render control(kind, name, disabled)}{/key}
    </div>
  {/each}
  {#key page.drawings}
    {#each $rows as row, index (keyed ? row.key : index)}
      {@render cells(row)}
    {/each}
  {/key}
</form>

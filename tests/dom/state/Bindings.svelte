<script lang="ts">
  import { createForm } from 'formwell';

  const { options } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm({
    initial: { address: { city: 'Oslo' }, tags: [], unnamed: '', note: '' },
    ...options
  });
  const { form, values, errors, touched, field } = api;
  const note = field('note');
  export const own = $state({ text: 'mine', size: 2, agreed: false });

  export function assign() {
    $values.name = 'Assigned';
    $values.address.city = 'Rome';
    $values.tags = [...$values.tags, 'a'];
  }
  export const refuse = () => ($errors.name = 'Refused');
  export const touch = () => ($touched.name = true);
</script>

<form use:form>
  <input name="name" data-rules="required" bind:value={$values.name} />
  <input name="address.city" bind:value={$values.address.city} />
  <input name="age" type="number" bind:value={$values.age} />
  <input name="news" type="checkbox" bind:checked={$values.news} />
  {#each ['a', 'b'] as tag (tag)}
    <input name="tags" type="checkbox" value={tag} bind:group={$values.tags} />
  {/each}
  <input id="unnamed" bind:value={$values.unnamed} />
  <input id="note" bind:value={note.value} />
  <input id="note-store" bind:value={$note.value} />

  <input name="own.text" bind:value={own.text} />
  <select name="own.size" bind:value={own.size}>
    {#each [1, 2, 3] as size (size)}<option value={size}>{size}</option>{/each}
  </select>
  <input name="own.agreed" type="checkbox" bind:checked={own.agreed} />
  <button type="reset">Reset</button>

  <output id="store">{$values.name} {$errors.name}</output>
  <output id="current">{values.current.name} {errors.current.name}</output>
  <output id="field">{field('name').value} {field('name').error}</output>
</form>

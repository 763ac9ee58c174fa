<script lang="ts">
  import { createForm, inputProps } from 'formwell';
  import { ErrorSummary, Message } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import type { PageData } from './$types.js';
  import { product } from './product.js';

  let { data, saved }: { data: PageData; saved: boolean } = $props();

  const editor = createForm({
    ...product,
    initial: () => data.product.fields,
    plugins: [formAction({ reset: true, confirmLeave: true })]
  });
  const { form, values, modified, submitting } = editor;
</script>

<form method="POST" enctype="multipart/form-data" use:form>
  <ErrorSummary />

  <label>Name <input {...inputProps(editor, 'name')} /></label>
  <Message for="name" />

  <label>
    Category
    <select {...inputProps(editor, 'category', { type: 'select' })}>
      <option value="garden">Garden</option>
      <option value="kitchen">Kitchen</option>
      <option value="office">Office</option>
    </select>
  </label>
  <Message for="category" />

  <label>Price <input {...inputProps(editor, 'price', { type: 'number' })} /></label>
  <Message for="price" />

  <label>
    Notes
    <textarea {...inputProps(editor, 'notes', { type: 'textarea' })} bind:value={$values.notes}
    ></textarea>
  </label>
  <Message for="notes" />

  <label><input {...inputProps(editor, 'listed')} /> Listed in the shop</label>

  {#if data.product.picture}
    <img src={data.product.picture} alt={data.product.fields.name} width="120" />
  {/if}
  <label>Photo, up to 0.4 MB <input {...inputProps(editor, 'photo')} data-label="Photo" /></label>
  <Message for="photo" />

  <button>{$submitting ? 'Saving…' : 'Save'}</button>
  <p role="status">
    {#if saved && !$modified && !$submitting}Saved.{/if}
  </p>
</form>

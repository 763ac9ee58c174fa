<script lang="ts">
  import { createForm, inputProps } from 'formwell';
  import { Message } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { order } from './order.js';

  let { data, form: result } = $props();

  const editor = createForm({
    ...order,
    initial: () => ({ item: data.item }),
    plugins: [formAction({ confirmLeave: true })]
  });
  const { form, formError } = editor;
</script>

<form method="POST" action="?/save" use:form>
  <label>Item <input {...inputProps(editor, 'item')} /></label>
  <label>Count <input {...inputProps(editor, 'count', { type: 'number' })} /></label>
  <Message for="count" />
  <label>PIN <input {...inputProps(editor, 'pin')} /></label>
  <p>{$formError}</p>
  <button>Save</button>
  <button formaction="?/next">Next</button>
</form>
{#if result && 'saves' in result && result.saves === data.saves}<p>Saved and refreshed</p>{/if}

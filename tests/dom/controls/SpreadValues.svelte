<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';

  const { options } = $props();
  export const api = createForm(untrack(() => options));
  const { form } = api;
</script>

<form use:form>
  <input {...{ name: 'zip', value: 12345 }} />
  <input {...{ name: 'id', type: 'hidden', value: 7 }} />
  <textarea {...{ name: 'note', value: true }}></textarea>
  <input {...{ name: 'size', type: 'radio', value: 2, checked: true }} />
  <input {...{ name: 'tags', type: 'checkbox', value: 3, checked: true }} />
</form>

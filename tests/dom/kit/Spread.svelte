<script>
  import { createForm, inputProps } from 'formwell';

  let { options } = $props();

  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form, errors } = api;
</script>

<form use:form>
  <input {...inputProps(api, 'age', { type: 'number' })} title={$errors.age} />
  <input {...inputProps(api, 'size', { type: 'radio', value: 's' })} />
  <input {...inputProps(api, 'size', { type: 'radio', value: 'm' })} />
  <input {...inputProps(api, 'news')} />
  <select {...inputProps(api, 'tags', { type: 'select' })}>
    <option>a</option>
    <option>b</option>
  </select>
  <textarea {...inputProps(api, 'bio', { type: 'textarea' })}></textarea>
</form>

<script lang="ts">
  import { createForm } from 'formwell';

  const { options, onRun } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form, values, field, setValues, setErrors, validate, reset } = api;
  export const view = $state({ title: 'First', name: 'title', record: 1 });

  const length = $derived(`${values.current.title ?? ''}`.length);
  const chosen = $derived(field(view.name));

  $effect(() => {
    onRun('reset');
    reset({ id: view.record });
  });
  $effect(() => {
    onRun('write');
    setValues({ title: view.title });
    setErrors({ slug: undefined });
    validate('title');
  });
  $effect(() => {
    field('slug').value = `${field('title').value}`.toLowerCase();
  });
</script>

<form use:form>
  <input name="title" />
  <input name="slug" />
  <p>{length} {chosen.value}</p>
</form>

<script>
  import { createForm } from 'felte';

  let { names, initial, onsubmit } = $props();

  const { form, errors } = createForm({
    initialValues: initial,
    validate(values) {
      const found = {};
      for (const name of names) {
        if (!values[name]) found[name] = 'Required';
        else if (values[name].length < 3) found[name] = 'Too short';
      }
      return found;
    },
    onSubmit: (values) => onsubmit(values)
  });
</script>

<form use:form>
  {#each names as name}
    <input {name} />
    <small data-error={name}>{$errors[name]?.[0]}</small>
  {/each}
  <button>Submit</button>
</form>

<script>
  import { createForm } from 'formwell';

  let { names, initial, onsubmit } = $props();

  const { form, errors } = createForm({
    initial,
    show: 'input',
    onSubmit: (values) => onsubmit(values)
  });
</script>

<form use:form>
  {#each names as name}
    <input {name} data-rules="required|minlen:3" />
    <small data-error={name}>{$errors[name]}</small>
  {/each}
  <button>Submit</button>
</form>

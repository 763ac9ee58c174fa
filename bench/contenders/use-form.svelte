<script>
  import { minLength, required, useForm } from 'svelte-use-form';

  let { names, initial, onsubmit } = $props();

  const validators = [required, minLength(3)];
  const form = useForm(
    Object.fromEntries(names.map((name) => [name, { initial: initial[name], validators }]))
  );
  const message = (errors) => (errors.required ? 'Required' : errors.minLength ? 'Too short' : '');

  function submit(event) {
    event.preventDefault();
    if ($form.valid) onsubmit($form.values);
  }
</script>

<form novalidate use:form onsubmit={submit}>
  {#each names as name}
    <input {name} />
    <small data-error={name}>{message($form[name].errors)}</small>
  {/each}
  <button>Submit</button>
</form>

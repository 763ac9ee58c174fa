<script>
  import { createForm } from 'formwell';

  let { names, initial, onsubmit } = $props();

  const { form, field } = createForm({
    initial,
    show: 'input',
    validators: { long: async (value) => value.length >= 3 || 'Too short' },
    onSubmit: (values) => onsubmit(values)
  });
</script>

<form use:form>
  {#each names as name}
    <input {name} data-rules="required|long" />
    <small data-error={name}>{field(name).error}</small>
  {/each}
  <button>Submit</button>
</form>

<script>
  import { createForm } from 'formwell';
  import { fromSchema } from 'formwell/schema';
  import * as z from 'zod';

  let { names, initial, onsubmit } = $props();

  const schema = z.object(Object.fromEntries(names.map((name) => [name, z.string().min(3)])));
  const { form, errors } = createForm({
    ...fromSchema(schema),
    initial,
    show: 'input',
    onSubmit: (values) => onsubmit(values)
  });
</script>

<form use:form>
  {#each names as name}
    <input {name} />
    <small data-error={name}>{$errors[name]}</small>
  {/each}
  <button>Submit</button>
</form>

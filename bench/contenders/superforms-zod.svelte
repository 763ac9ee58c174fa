<script>
  import { superForm } from 'sveltekit-superforms';
  import { zodClient } from 'sveltekit-superforms/adapters/zod4';
  import * as z from 'zod';

  let { names, initial, onsubmit } = $props();

  const schema = z.object(Object.fromEntries(names.map((name) => [name, z.string().min(3)])));
  const { form, errors, enhance } = superForm(initial, {
    SPA: true,
    validators: zodClient(schema),
    validationMethod: 'oninput',
    onUpdate: ({ form }) => form.valid && onsubmit(form.data)
  });
</script>

<form novalidate method="POST" use:enhance>
  {#each names as name}
    <input {name} bind:value={$form[name]} />
    <small data-error={name}>{$errors[name]?.[0]}</small>
  {/each}
  <button>Submit</button>
</form>

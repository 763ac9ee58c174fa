<script>
  import { superForm } from 'sveltekit-superforms';
  import { valibotClient } from 'sveltekit-superforms/adapters/valibot';
  import * as v from 'valibot';

  let { names, initial, onsubmit } = $props();

  const rule = v.pipe(v.string(), v.nonEmpty('Required'), v.minLength(3, 'Too short'));
  const schema = v.object(Object.fromEntries(names.map((name) => [name, rule])));
  const { form, errors, enhance } = superForm(initial, {
    SPA: true,
    validators: valibotClient(schema),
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

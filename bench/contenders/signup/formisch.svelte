<script>
  import { createForm, Field, Form } from '@formisch/svelte';
  import * as v from 'valibot';

  let { onsubmit } = $props();

  const schema = v.pipe(
    v.object({
      email: v.pipe(v.string(), v.nonEmpty('Required'), v.email('Not an email')),
      password: v.pipe(v.string(), v.nonEmpty('Required'), v.minLength(8, 'Too short')),
      confirm: v.string()
    }),
    v.forward(
      v.check(({ password, confirm }) => password === confirm, 'Must match'),
      ['confirm']
    )
  );
  const form = createForm({
    schema,
    initialInput: { email: '', password: '', confirm: '' },
    validate: 'input'
  });
</script>

{#snippet row(name, type)}
  <Field of={form} path={[name]}>
    {#snippet children(field)}
      <input {...field.props} {type} value={field.input} />
      <small data-error={name}>{field.errors?.[0]}</small>
    {/snippet}
  </Field>
{/snippet}

<Form of={form} {onsubmit}>
  {@render row('email', 'email')}
  {@render row('password', 'password')}
  {@render row('confirm', 'password')}
  <button>Sign up</button>
</Form>

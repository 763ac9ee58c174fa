<script>
  import { superForm } from 'sveltekit-superforms';
  import { valibotClient } from 'sveltekit-superforms/adapters/valibot';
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
  const { form, errors, enhance } = superForm(
    { email: '', password: '', confirm: '' },
    {
      SPA: true,
      validators: valibotClient(schema),
      validationMethod: 'oninput',
      onUpdate: ({ form }) => form.valid && onsubmit(form.data)
    }
  );
</script>

<form novalidate method="POST" use:enhance>
  <input name="email" type="email" bind:value={$form.email} />
  <small data-error="email">{$errors.email?.[0]}</small>
  <input name="password" type="password" bind:value={$form.password} />
  <small data-error="password">{$errors.password?.[0]}</small>
  <input name="confirm" type="password" bind:value={$form.confirm} />
  <small data-error="confirm">{$errors.confirm?.[0]}</small>
  <button>Sign up</button>
</form>

<script>
  import { superForm } from 'sveltekit-superforms';
  import { zodClient } from 'sveltekit-superforms/adapters/zod4';
  import * as z from 'zod';

  let { onsubmit } = $props();

  const schema = z
    .object({
      email: z.email('Not an email'),
      password: z.string().min(8, 'Too short'),
      confirm: z.string()
    })
    .refine(({ password, confirm }) => password === confirm, {
      error: 'Must match',
      path: ['confirm']
    });
  const { form, errors, enhance } = superForm(
    { email: '', password: '', confirm: '' },
    {
      SPA: true,
      validators: zodClient(schema),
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

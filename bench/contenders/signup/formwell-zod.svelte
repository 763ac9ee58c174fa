<script>
  import { createForm } from 'formwell';
  import { fromSchema } from 'formwell/schema';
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
  const { form, errors } = createForm({
    ...fromSchema(schema),
    onSubmit: (values) => onsubmit(values)
  });
</script>

<form use:form>
  <input name="email" type="email" />
  <small data-error="email">{$errors.email}</small>
  <input name="password" type="password" />
  <small data-error="password">{$errors.password}</small>
  <input name="confirm" type="password" />
  <small data-error="confirm">{$errors.confirm}</small>
  <button>Sign up</button>
</form>

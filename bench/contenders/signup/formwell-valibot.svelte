<script>
  import { createForm } from 'formwell';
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
  const { form, errors } = createForm({ validate: schema, onSubmit: (values) => onsubmit(values) });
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

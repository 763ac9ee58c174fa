<script>
  import { createForm } from 'felte';

  let { onsubmit } = $props();

  const { form, errors } = createForm({
    validate: ({ email, password, confirm }) => ({
      email: !email ? 'Required' : /^\S+@\S+\.\S+$/.test(email) ? null : 'Not an email',
      password: !password ? 'Required' : password.length < 8 ? 'Too short' : null,
      confirm: confirm === password ? null : 'Must match'
    }),
    onSubmit: (values) => onsubmit(values)
  });
</script>

<form use:form>
  <input name="email" type="email" />
  <small data-error="email">{$errors.email?.[0]}</small>
  <input name="password" type="password" />
  <small data-error="password">{$errors.password?.[0]}</small>
  <input name="confirm" type="password" />
  <small data-error="confirm">{$errors.confirm?.[0]}</small>
  <button>Sign up</button>
</form>

<script>
  import uform from '@steveesamson/microform';

  let { onsubmit } = $props();

  // One rule per field: see ../microform.svelte.
  const validators = {
    email: ({ value }) =>
      !value ? 'Required' : /^\S+@\S+\.\S+$/.test(value) ? '' : 'Not an email',
    password: ({ value }) => (!value ? 'Required' : value.length < 8 ? 'Too short' : ''),
    confirm: ({ value, values }) => (value === values.password ? '' : 'Must match')
  };
  const { form, errors, submit } = uform({ options: { validateEvent: 'input', validators } });
</script>

<form novalidate use:submit={onsubmit}>
  <input name="email" type="email" use:form={{ validations: ['email'] }} />
  <small data-error="email">{errors.email}</small>
  <input name="password" type="password" use:form={{ validations: ['password'] }} />
  <small data-error="password">{errors.password}</small>
  <input name="confirm" type="password" use:form={{ validations: ['confirm'] }} />
  <small data-error="confirm">{errors.confirm}</small>
  <button>Sign up</button>
</form>

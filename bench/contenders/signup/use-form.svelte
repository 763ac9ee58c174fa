<script>
  import { email, minLength, required, useForm } from 'svelte-use-form';

  let { onsubmit } = $props();

  const matches = (value, form) => (value === form.password.value ? null : { match: 'Must match' });
  const form = useForm({
    email: { validators: [required, email], errorMap: { email: 'Not an email' } },
    password: { validators: [required, minLength(8)], errorMap: { minLength: 'Too short' } },
    confirm: { validators: [matches] }
  });
  const message = (control) => (control.touched ? Object.values(control.errors)[0] : '');

  function submit(event) {
    event.preventDefault();
    $form.touched = true;
    if ($form.valid) onsubmit($form.values);
  }
</script>

<form novalidate use:form onsubmit={submit}>
  <input name="email" type="email" />
  <small data-error="email">{message($form.email)}</small>
  <input name="password" type="password" />
  <small data-error="password">{message($form.password)}</small>
  <input name="confirm" type="password" />
  <small data-error="confirm">{message($form.confirm)}</small>
  <button>Sign up</button>
</form>

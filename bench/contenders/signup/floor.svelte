<script>
  let { onsubmit } = $props();

  let email = $state('');
  let password = $state('');
  let confirm = $state('');
  let tried = $state(false);

  const errors = $derived({
    email: !email ? 'Required' : /^\S+@\S+\.\S+$/.test(email) ? '' : 'Not an email',
    password: !password ? 'Required' : password.length < 8 ? 'Too short' : '',
    confirm: confirm === password ? '' : 'Must match'
  });

  function submit(event) {
    event.preventDefault();
    tried = true;
    if (!Object.values(errors).some(Boolean)) onsubmit({ email, password, confirm });
  }
</script>

<form novalidate onsubmit={submit}>
  <input name="email" type="email" oninput={(event) => (email = event.target.value)} />
  <small data-error="email">{tried || email ? errors.email : ''}</small>
  <input name="password" type="password" oninput={(event) => (password = event.target.value)} />
  <small data-error="password">{tried || password ? errors.password : ''}</small>
  <input name="confirm" type="password" oninput={(event) => (confirm = event.target.value)} />
  <small data-error="confirm">{tried || confirm ? errors.confirm : ''}</small>
  <button>Sign up</button>
</form>

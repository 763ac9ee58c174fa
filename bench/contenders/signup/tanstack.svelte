<script>
  import { createForm } from '@tanstack/svelte-form';

  let { onsubmit } = $props();

  const form = createForm(() => ({
    defaultValues: { email: '', password: '', confirm: '' },
    onSubmit: ({ value }) => onsubmit(value)
  }));
  const email = {
    onChange: ({ value }) =>
      !value ? 'Required' : /^\S+@\S+\.\S+$/.test(value) ? undefined : 'Not an email'
  };
  const password = {
    onChange: ({ value }) => (!value ? 'Required' : value.length < 8 ? 'Too short' : undefined)
  };
  const confirm = {
    onChangeListenTo: ['password'],
    onChange: ({ value }) => (value === form.getFieldValue('password') ? undefined : 'Must match')
  };

  function submit(event) {
    event.preventDefault();
    form.handleSubmit();
  }
</script>

{#snippet row(name, type, validators)}
  <form.Field {name} {validators}>
    {#snippet children(field)}
      <input
        {name}
        {type}
        value={field.state.value}
        oninput={(event) => field.handleChange(event.currentTarget.value)}
      />
      <small data-error={name}>{field.state.meta.errors[0]}</small>
    {/snippet}
  </form.Field>
{/snippet}

<form novalidate onsubmit={submit}>
  {@render row('email', 'email', email)}
  {@render row('password', 'password', password)}
  {@render row('confirm', 'password', confirm)}
  <button>Sign up</button>
</form>

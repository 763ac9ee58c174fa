<script>
  import { createForm } from '@tanstack/svelte-form';

  let { names, initial, onsubmit } = $props();

  const form = createForm(() => ({
    defaultValues: initial,
    onSubmit: ({ value }) => onsubmit(value)
  }));
  const validators = {
    onChange: ({ value }) => (!value ? 'Required' : value.length < 3 ? 'Too short' : undefined)
  };

  function submit(event) {
    event.preventDefault();
    form.handleSubmit();
  }
</script>

<form novalidate onsubmit={submit}>
  {#each names as name}
    <form.Field {name} {validators}>
      {#snippet children(field)}
        <input
          {name}
          value={field.state.value}
          oninput={(event) => field.handleChange(event.currentTarget.value)}
        />
        <small data-error={name}>{field.state.meta.errors[0]}</small>
      {/snippet}
    </form.Field>
  {/each}
  <button>Submit</button>
</form>

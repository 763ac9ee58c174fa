<script>
  import uform from '@steveesamson/microform';

  let { names, initial, onsubmit } = $props();

  // One custom rule, because the built-in ['required', 'minlen:3'] throws
  // effect_update_depth_exceeded as soon as a value passes the first and fails the second.
  const rule = ({ value }) => (!value ? 'Required' : value.length < 3 ? 'Too short' : '');
  const rules = { validations: ['rule'] };
  const { form, errors, submit } = uform({
    data: initial,
    options: { validateEvent: 'input', validators: { rule }, fieldWaitTimeInMilliSecond: 0 }
  });
</script>

<form novalidate use:submit={onsubmit}>
  {#each names as name}
    <input {name} use:form={rules} />
    <small data-error={name}>{errors[name]}</small>
  {/each}
  <button>Submit</button>
</form>

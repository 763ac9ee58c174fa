<script lang="ts">
  import { createForm, debounced } from 'formwell';
  import { FormField, Message } from 'formwell/components';
  import { profile } from './profile.js';
  import { isTaken, saveProfile } from './profile.remote.js';

  const isFree = debounced(async (handle) => {
    if (await isTaken({ handle: String(handle) })) return 'That name is taken';
  });

  const { form, submitting, result } = createForm({
    ...profile,
    rules: { ...profile.rules, handle: [profile.rules.handle, isFree] },
    async onSubmit(values, { setErrors }) {
      const { errors, welcome } = await saveProfile(values);
      if (errors) setErrors(errors);
      return welcome;
    }
  });
</script>

<form method="post" {@attach form}>
  <FormField for="handle" label="User name" autocomplete="username" />
  <FormField for="age" label="Age" />
  <Message for="" />
  <button aria-disabled={$submitting}>Save</button>
  <p role="status">{$result}</p>
</form>

<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField, Message } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { autosave, type AutosaveStatus } from 'formwell/plugins';
  import type { PageData } from './$types.js';
  import { settings } from './settings.js';

  let { data }: { data: PageData } = $props();
  let status = $state<AutosaveStatus>();

  const words = {
    unsaved: 'Not saved yet',
    saving: 'Saving…',
    saved: 'Saved',
    failed: 'Could not save'
  };
  const { form } = createForm({
    ...settings,
    initial: () => data.settings,
    plugins: [formAction(), autosave({ delay: 600, onStatus: (next) => (status = next) })]
  });
</script>

<form method="POST" {@attach form}>
  <FormField for="name" label="Display name" autocomplete="nickname" />
  <FormField for="bio" label="About you" type="textarea" />
  <FormField
    for="digest"
    label="Digest"
    type="radio"
    options={{ daily: 'Daily', weekly: 'Weekly', never: 'Never' }}
  />
  <FormField for="listed" label="List me in the directory" />
  <Message for="" />
  <noscript><button>Save</button></noscript>
  <p role="status">{status && words[status]}</p>
</form>

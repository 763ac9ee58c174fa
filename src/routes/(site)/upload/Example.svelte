<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField, Message } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import type { ActionData } from './$types.js';
  import { attachment } from './attachment.js';

  const { form, submitting, progress, result, cancel } = createForm({
    ...attachment,
    afterSuccess: 'reset',
    plugins: [formAction()]
  });
  const received = $derived(($result as ActionData)?.received);
</script>

<form method="POST" enctype="multipart/form-data" {@attach form}>
  <FormField for="file" label="File" hint="Up to 0.4 MB" />
  <FormField for="caption" label="Caption" />
  <Message for="" />
  <div>
    <button aria-disabled={$submitting}>Upload</button>
    <button type="button" aria-disabled={!$submitting} onclick={cancel}>Cancel</button>
  </div>
  {#if $progress}
    <progress aria-label="Uploaded" value={$progress.loaded} max={$progress.total}></progress>
  {/if}
  <p role="status">{received ? `Received ${received}.` : ''}</p>
</form>

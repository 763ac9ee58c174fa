<script lang="ts">
  import { Checkbox, Switch } from 'bits-ui';
  import { createForm } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import type { PageData } from './$types.js';
  import { digests, member, offices, roles } from './member.js';
  import Combobox from './ui/Combobox.svelte';
  import DatePicker from './ui/DatePicker.svelte';
  import RadioGroup from './ui/RadioGroup.svelte';
  import Select from './ui/Select.svelte';

  const { data }: { data: PageData } = $props();

  const editor = createForm({
    ...member,
    initial: () => data.member,
    plugins: [formAction({ reset: true })]
  });
  const { form, modified, submitting, submitted } = editor;
</script>

<form method="POST" {@attach form}>
  <ErrorSummary />
  <FormField for="name" autocomplete="off" />

  <FormField of={editor} for="role">
    {#snippet children({ props, field })}
      <Select {...props} options={roles} bind:value={field.value} />
    {/snippet}
  </FormField>

  <FormField of={editor} for="office" hint="Type to search">
    {#snippet children({ props, field })}
      <Combobox {...props} options={offices} bind:value={field.value} />
    {/snippet}
  </FormField>

  <FormField of={editor} for="start">
    {#snippet children({ props, field })}
      <DatePicker {...props} bind:value={field.value} />
    {/snippet}
  </FormField>

  <FormField of={editor} for="digest" label="Email digest">
    {#snippet children({ props, field })}
      <RadioGroup {...props} options={digests} bind:value={field.value} />
    {/snippet}
  </FormField>

  <FormField of={editor} for="active" label="Can sign in">
    {#snippet children({ props, field })}
      <Switch.Root {...props} bind:checked={field.value}><Switch.Thumb /></Switch.Root>
    {/snippet}
  </FormField>

  <FormField of={editor} for="agreed" label="Has signed the agreement">
    {#snippet children({ props, field })}
      <Checkbox.Root {...props} bind:checked={field.value} />
    {/snippet}
  </FormField>

  <div>
    <button aria-disabled={$submitting}>Save</button>
    <button type="reset">Undo changes</button>
  </div>
  <p role="status">{$submitted && !$modified ? 'Saved.' : ''}</p>
</form>

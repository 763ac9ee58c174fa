<script lang="ts">
  import { Checkbox, Switch } from 'bits-ui';
  import { createForm, getForm } from 'formwell';
  import { FormField, Message } from 'formwell/components';

  const signup = createForm({ rules: { email: 'email', terms: 'boolean', 'rows.*.qty': '' } });
  const untyped = getForm();
  const { index, name }: { index: number; name: string } = $props();

  // Markup has no way to expect an error, so these call the components.
  export function misspelt(anchor: never): void {
    // @ts-expect-error: no such field
    Message(anchor, { of: signup, for: 'emial' });
    // @ts-expect-error: no such field
    FormField(anchor, { of: signup, for: 'emial' });
    Message(anchor, { of: signup, for: 'email' });
    FormField(anchor, { of: signup, for: 'email' });
  }
</script>

<Message of={signup} for="" />
<Message of={signup} for="rows[0][qty]" />
<Message of={signup} for="rows.{index}.qty" />
<Message of={untyped} for="anything" />
<Message for="anything" />
<FormField of={signup} for={name} type="textarea" rows={3} />
<FormField for="size" type="radio" options={['s', { value: 2, label: 'Two' }]} />
<FormField of={signup} for="terms">
  {#snippet children({ props, field })}
    <Checkbox.Root {...props} bind:checked={field.value} />
    <Switch.Root {...props} bind:checked={field.value} />
    <input {...props} />
  {/snippet}
</FormField>

<script lang="ts">
  import type { Form } from '../index.js';
  import { showValue } from './show-value.js';

  const { form, name }: { form: Form; name: string } = $props();

  const field = $derived(form.field(name));
  const status = $derived(field.validating ? 'validating' : field.valid ? 'valid' : 'invalid');
  const flags = $derived([status, field.touched && 'touched', field.dirty && 'dirty']);
</script>

<tr data-status={status}>
  <th scope="row">{name}</th>
  <td><code>{showValue(form, name, field.value)}</code></td>
  <td>{flags.filter(Boolean).join(', ')}</td>
  <td>
    {#each field.issues as { level, rule, message }, index (index)}
      <!-- A message may quote the value. -->
      <div data-level={level}><code>{rule}</code> {field.secret ? '' : message}</div>
    {/each}
  </td>
</tr>

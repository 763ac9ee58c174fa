<!--
@component
The form's live state, field by field, with secrets masked. It is a tool for developers.
-->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Form } from '../index.js';
  import { formOf } from './form-of.js';
  import InspectorRow from './InspectorRow.svelte';

  interface Props extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
    /** The form, if it is not the one in context. */
    of?: Form;
  }

  const FORM_STORES = [
    'valid',
    'modified',
    'validating',
    'submitting',
    'submitted',
    'submitCount',
    'formError'
  ] as const;

  const { of, ...rest }: Props = $props();

  const form = $derived.by(formOf(() => of));
</script>

<div role="group" aria-label="Form state" lang="en" data-inspector="" {...rest}>
  <dl>
    {#each FORM_STORES as store (store)}
      <div>
        <dt>{store}</dt>
        <dd>{form[store].current ?? 'none'}</dd>
      </div>
    {/each}
  </dl>
  <table>
    <thead>
      <tr>
        <th scope="col">Field</th>
        <th scope="col">Value</th>
        <th scope="col">State</th>
        <th scope="col">Shows</th>
      </tr>
    </thead>
    <tbody>
      {#each form.names.current as name (name)}
        <InspectorRow {form} {name} />
      {/each}
    </tbody>
  </table>
</div>

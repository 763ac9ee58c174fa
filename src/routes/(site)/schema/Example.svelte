<script lang="ts">
  import type { JsonSchema } from 'formwell/json-schema';
  import { SchemaForm, type FieldOverride, type Search } from 'formwell/schema-form';

  interface Props {
    schema: JsonSchema;
    data?: object;
    fields?: Record<string, FieldOverride>;
  }

  const { schema, data, fields }: Props = $props();
  let submitted = $state('');

  const validators = {
    'staff-id': (id: string) => /^S\d{5}$/.test(id) || 'Type an S and five digits'
  };

  const search: Search = async (text, signal) => {
    const response = await fetch(`/schema/advisors?q=${encodeURIComponent(text)}`, { signal });
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  };
</script>

<SchemaForm
  {schema}
  {validators}
  initial={data}
  fields={{ advisor: { search }, ...fields }}
  onSubmit={(values) => (submitted = JSON.stringify(values, null, 2))}
/>

<div role="status" aria-label="Submitted values">
  {#if submitted}<pre>{submitted}</pre>{/if}
</div>

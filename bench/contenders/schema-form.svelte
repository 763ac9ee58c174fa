<script>
  import { SchemaForm } from 'formwell/schema-form';

  let { names, initial, onsubmit } = $props();

  const schema = {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, { type: 'string', minLength: 3 }])),
    required: names
  };
</script>

<SchemaForm {schema} {initial} show="input" onSubmit={(values) => onsubmit(values)}>
  <!-- Each field has its own label and message. The layout only adds what the runner watches. -->
  {#snippet layout(field, form)}
    {#each names as name}
      {@render field(name)}
      <small data-error={name}>{form.field(name).error}</small>
    {/each}
  {/snippet}
</SchemaForm>

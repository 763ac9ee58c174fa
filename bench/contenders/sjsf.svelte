<script>
  import { createFormValidator } from '@sjsf/ajv8-validator';
  import { theme } from '@sjsf/basic-theme';
  import { Field, Form, ON_INPUT, SubmitButton } from '@sjsf/form';
  import { createForm, getFieldErrorsByPath, setFormContext } from '@sjsf/form';
  import { createFormIdBuilder } from '@sjsf/form/id-builders/modern';
  import { createFormMerger } from '@sjsf/form/mergers/modern';
  import { resolver } from '@sjsf/form/resolvers/basic';
  import { translation } from '@sjsf/form/translations/en';

  let { names, initial, onsubmit } = $props();

  const form = createForm({
    theme,
    resolver,
    translation,
    merger: createFormMerger,
    validator: createFormValidator,
    idBuilder: createFormIdBuilder,
    schema: {
      type: 'object',
      properties: Object.fromEntries(names.map((name) => [name, { type: 'string', minLength: 3 }])),
      required: names
    },
    initialValue: initial,
    fieldsValidationMode: ON_INPUT,
    // Less than zero is no wait at all. The default of 300 ms would be timed as work.
    fieldsValidationDebounceMs: -1,
    onSubmit: (values) => onsubmit(values)
  });
  setFormContext(form);
</script>

<Form attributes={{ novalidate: true }}>
  <!-- Each field has its own label and message. This only adds what the runner watches. -->
  {#each names as name}
    <Field {form} path={[name]} />
    <small data-error={name}>{getFieldErrorsByPath(form, [name])[0]}</small>
  {/each}
  <SubmitButton />
</Form>

<!--
@component
A property that came with the data, and of which the schema says nothing. It is submitted as it is.
-->
<script lang="ts">
  import { FormField } from '../../components/index.js';

  import { fromFieldKey } from '../../json-schema/marks.js';
  import { keyTitle } from '../../json-schema/titles.js';
  import { getShared } from '../context.js';
  import { ofProperty, overrideAt } from '../place.js';
  import type { Spec } from '../spec.js';
  import { holdsSecret } from '../start.js';

  const { outer, fieldKey }: { outer: Spec; fieldKey: string } = $props();
  const shared = getShared();
  const { form, idOf } = shared;

  const key = $derived(fromFieldKey(fieldKey));
  const { name, pattern } = $derived(ofProperty(outer, key));
  const override = $derived(overrideAt(shared.overrides, { name, pattern }));
  const value = $derived(form.field(name).value);
  const text = $derived(
    typeof value === 'string' ? value : fromFieldKey(JSON.stringify(value) ?? '')
  );
  const isShown = $derived(
    override.widget !== 'hidden' && value !== undefined && !form.field(name).elements.length
  );
</script>

{#if isShown}
  <FormField
    of={form}
    for={name}
    id={idOf(name)}
    label={override.label ?? keyTitle(key)}
    hint={override.hint}
    type="text"
    outer={{ class: override.class, 'data-kept': '' }}
  >
    {#snippet children({ props })}
      {@const shown = holdsSecret(form, name, value) ? '••••••' : text}
      <!-- With no name it is no control of the form, which would turn the value into text. -->
      <input
        type="text"
        readonly
        id={props.id}
        aria-describedby={props['aria-describedby']}
        value={shown}
        defaultValue={shown}
      />
    {/snippet}
  </FormField>
{/if}

<!--
@component
The fields of an object, with those of the branches that its value takes.
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { Form } from '../index.js';
  import { Conversion } from '../json-schema/convert.js';
  import { mistake } from '../json-schema/node.js';
  import type { Outline } from '../json-schema/outline.js';
  import { propertyTitle } from '../json-schema/titles.js';
  import { getShared } from './context.js';
  import Field from './Field.svelte';
  import Notice from './Notice.svelte';
  import { overrideFor } from './overrides.js';
  import Properties from './Properties.svelte';
  import { Shelf } from './shelf.js';
  import type { Spec } from './spec.js';

  interface Props extends Omit<Spec, 'label'> {
    layout?: Snippet<[field: Snippet<[name: string]>, form: Form]>;
  }

  const { name, outline, required, alwaysRequired, readonly, layout }: Props = $props();
  const shared = getShared();
  const { form } = shared;

  /** A form would take these characters for nesting, and drops the prototype's name. */
  const UNUSABLE_KEY = /[.[\]]|^(__proto__)?$/;

  const nameOf = (key: string): string => (name ? `${name}.${key}` : key);
  const mayBeBlank = $derived(!required || outline.nullable);

  /** What the object's value decides: its branches, and whether its required fields are wanted. */
  function decide(): { active: Outline; isWanted: boolean } {
    if (outline.possible === outline && !(mayBeBlank && outline.required.size))
      return { active: outline, isWanted: !mayBeBlank };
    const settled = new Conversion(form.locale).settle(outline, form.field(name).value);
    return { active: settled.outline, isWanted: !mayBeBlank || settled.filled };
  }

  // Derived straight from the value, these would have Svelte visit every field on each keystroke.
  let revision = $state(0);
  const { active, isWanted } = $derived((void [revision, outline, mayBeBlank], untrack(decide)));
  $effect.pre(() => {
    const now = decide();
    untrack(() => {
      if (now.active !== active || now.isWanted !== isWanted) revision++;
    });
  });

  function toSpec(key: string): Spec {
    const inner = active.property(key);
    return {
      name: nameOf(key),
      label: propertyTitle(inner, key),
      outline: inner,
      required: isWanted && active.required.has(key),
      alwaysRequired: alwaysRequired && !outline.nullable && outline.required.has(key),
      readonly:
        overrideFor(shared.overrides, nameOf(key)).readonly ?? (readonly || !!inner.get('readOnly'))
    };
  }

  const keys = $derived([...active.keys].filter((key) => !active.property(key).forbidden));
  const specs = $derived(
    new Map(keys.filter((key) => !UNUSABLE_KEY.test(key)).map((key) => [key, toSpec(key)]))
  );
  const placeOf = (key: string): string => active.property(key).place() ?? active.place() ?? '#';

  const shelf = new Shelf(shared);
  $effect.pre(() => {
    void [specs, shared.resets, shared.initial];
    untrack(() => shelf.update(specs, outline, nameOf));
  });
</script>

{#snippet field(path: string)}
  {@const [key, ...inner] = path.split('.')}
  {@const spec = specs.get(key)}
  {#if spec && inner.length}
    <Properties {...spec}>
      {#snippet layout(innerField)}{@render innerField(inner.join('.'))}{/snippet}
    </Properties>
  {:else if spec}
    <Field {spec} />
  {:else if !outline.possible.keys.has(key)}
    <Notice problem={mistake(outline.place() ?? '#', `has no property "${key}" to place.`)} />
  {/if}
{/snippet}

{#if layout}
  {@render layout(field, form)}
{:else}
  {#each keys as key (key)}
    {@const spec = specs.get(key)}
    {#if spec}
      <Field {spec} />
    {:else}
      <Notice problem={mistake(placeOf(key), `cannot be drawn: no field can be named "${key}".`)} />
    {/if}
  {/each}
{/if}

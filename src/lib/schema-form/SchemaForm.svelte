<!--
@component
A whole form, drawn from a JSON Schema and checked by it. It takes the options of `createForm` too.
-->
<script lang="ts" generics="Output = Record<string, unknown>">
  import type { StandardSchemaV1 } from '@standard-schema/spec';
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { ErrorSummary } from '../components/index.js';
  import { createForm, type Form, type FormOptions, type SubmitContext } from '../index.js';
  import type { JsonSchema } from '../json-schema/node.js';
  import { createCompiler } from './compile.js';
  import { share, type Shared } from './context.js';
  import { withDefaults } from './defaults.js';
  import Notice from './Notice.svelte';
  import { attributesIn, optionsIn, type FormAttribute } from './options.js';
  import type { Overrides } from './overrides.js';
  import Properties from './Properties.svelte';
  import { dropUnanswered } from './unanswered.js';
  import { word } from './words.js';

  interface Props
    extends Omit<FormOptions, 'initial' | 'onSubmit'>, Pick<HTMLFormAttributes, FormAttribute> {
    schema: JsonSchema;
    /** The values to start from, or a getter of them. The schema's defaults fill the gaps. */
    initial?: object | null | (() => object | null | undefined);
    /** Gets the values in the schema's types. */
    onSubmit?: (values: Output, context: SubmitContext) => unknown;
    /** Changes single fields, by dotted name. A `*` stands for every row of a list. */
    fields?: Overrides;
    /** Places the fields by hand: `{@render field('address.city')}`. */
    layout?: Snippet<[field: Snippet<[name: string]>, form: Form]>;
    /** Takes the place of the submit button. */
    children?: Snippet<[form: Form]>;
  }

  const ownId = $props.id();
  const { schema, initial, fields = {}, layout, children, ...rest }: Props = $props();

  const compile = createCompiler();
  const compiled = $derived(compile(schema));
  const outline = $derived(compiled.outline);
  const given = $derived(typeof initial === 'function' ? initial() : initial);
  let resets = $state(0);

  const unanswered: Shared['unanswered'] = new Set();

  const current: StandardSchemaV1 = {
    '~standard': {
      version: 1,
      vendor: 'formwell',
      validate: (values, how) => compiled.check(dropUnanswered(values, unanswered), how)
    }
  };
  const options = untrack(() => optionsIn(rest as FormOptions));
  const form: Form = createForm<Record<string, unknown>>({
    // The schema is the one judge, as it is on the server. A browser would refuse a `urn:` as a URL.
    constraints: false,
    ...(options as object),
    initial: () => (outline ? withDefaults(outline, { ...given }) : { ...given }),
    validate: [current, options.validate ?? []].flat(),
    plugins: [...(options.plugins ?? []), () => ({ onReset: () => resets++ })]
  });
  const attach = form.form;

  const { idOf } = share({
    form,
    unanswered,
    idOf: (name) => `${ownId}-${name.replace(/[\s%]/g, encodeURIComponent)}`,
    get overrides() {
      return fields;
    },
    get resets() {
      return resets;
    },
    get initial() {
      return given;
    }
  });

  let checked = untrack(() => compiled);
  $effect(() => {
    // With no names, this runs the checks of the whole form again, and shows nothing new.
    if (checked !== compiled) untrack(() => form.validate([]));
    checked = compiled;
  });
</script>

<form method="POST" {...attributesIn(rest)} use:attach>
  {#if compiled.problem}<Notice problem={compiled.problem} />{/if}
  <ErrorSummary {idOf} />
  {#if outline}
    <Properties name="" {outline} required alwaysRequired readonly={false} {layout} />
  {/if}
  {#if children}
    {@render children(form)}
  {:else}
    <button type="submit">{word(form, 'submit')}</button>
  {/if}
</form>

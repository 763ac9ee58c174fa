<!--
@component
A whole form, drawn from a JSON Schema and checked by it. It takes the options of `createForm` too.
-->
<script lang="ts" generics="Output = Record<string, unknown>">
  import type { StandardSchemaV1 } from '@standard-schema/spec';
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { on } from 'svelte/events';
  import { ErrorSummary } from '../components/index.js';
  import { clone, equal, type Values } from '../data/values.js';
  import { createForm, type Form, type FormOptions, type SubmitContext } from '../index.js';
  import type { Schemas } from '../json-schema/document.js';
  import { isMark, WAS } from '../json-schema/marks.js';
  import { isObject, type JsonSchema } from '../json-schema/node.js';
  import { checkOverrides } from './check-overrides.js';
  import { createCompiler } from './compile.js';
  import { share } from './context.js';
  import { editsIn } from './edits.js';
  import Field from './Field.svelte';
  import Note from './Note.svelte';
  import Notice from './Notice.svelte';
  import { attributesIn, optionsIn, type FormAttribute } from './options.js';
  import { hasMovedNames, overlay } from './output.js';
  import type { Components, Overrides } from './overrides.js';
  import { overrideAt, ROOT } from './place.js';
  import Properties from './Properties.svelte';
  import { Redraw } from './redraw.svelte.js';
  import type { Layout, Spec } from './spec.js';
  import { isDrawnAsGroup, notesWithin, marksIn, startFrom, type Start } from './start.js';
  import { blankUnanswered } from './unanswered.js';
  import { word } from './words.js';

  type Data = object | string | number | boolean | null;

  interface Props
    extends Omit<FormOptions, 'initial' | 'onSubmit'>, Pick<HTMLFormAttributes, FormAttribute> {
    schema: JsonSchema;
    /** Other documents that its `$ref`s name, by address. None is ever fetched. */
    schemas?: Schemas;
    /** The data to start from, or a getter of it. The schema's defaults fill the gaps. */
    initial?: Data | (() => Data | undefined);
    /** Gets the values in the schema's types. */
    onSubmit?: (values: Output, context: SubmitContext) => unknown;
    /** Changes single fields, by dotted name. A `*` stands for every row of a list. */
    fields?: Overrides;
    /** Replaces every control of a kind: `{ text: MyInput }`. */
    components?: Components;
    /** Places the fields by hand: `{@render field('address.city')}`. */
    layout?: Layout;
    /** Takes the place of the submit button. */
    children?: Snippet<[form: Form]>;
  }

  const ownId = $props.id();
  const {
    schema,
    schemas = {},
    initial,
    fields = {},
    components = {},
    layout,
    children,
    ...rest
  }: Props = $props();

  const compile = createCompiler();
  const compiled = $derived(compile(schema, schemas));
  const outline = $derived(compiled.outline);
  const { overrides, problem } = $derived(checkOverrides(fields));
  const asGroup = $derived(!!outline && isDrawnAsGroup(outline, !!layout));

  let lastGiven: unknown;
  /** A copy of `initial`, which stays the same object for as long as its content does. */
  const given = $derived.by(() => {
    const now: unknown = typeof initial === 'function' ? initial() : initial;
    const copy = clone(isObject(now) && !(now instanceof Date) ? { ...now } : now);
    return equal(copy, lastGiven) ? lastGiven : (lastGiven = copy);
  });
  /** What `reset(values)` has made of it. */
  let data = $derived(given);
  const start = $derived(outline && startFrom(outline, data, overrides, asGroup));
  let resets = $state(0);
  const restart = $derived({ resets, data });
  /** The controls that a person has used since the last restart. */
  const edited: WeakSet<object> = $derived((void restart, new WeakSet()));

  const valuesOfStart = (): Values => start?.values ?? (isObject(data) ? data : {});
  /** The form gets it only once its edits have been noted. */
  let baseline = $state.raw(untrack(valuesOfStart));

  /** The data that the values last came to under each start, if they were valid. */
  const outputs = new WeakMap<Start, unknown>();
  const judge: StandardSchemaV1.Props['validate'] = (values, how) => {
    const notes = notesWithin(form, start?.origin);
    blankUnanswered(values, shared);
    if (notes.length) (values as Values)[WAS] = notes;
    const result = compiled.check(values, how) as StandardSchemaV1.Result<unknown>;
    if (start) outputs.set(start, result.issues ? undefined : result.value);
    return result.issues || isObject(result.value) ? result : { value: {} };
  };

  const options = untrack(() => optionsIn(rest as FormOptions));
  const form: Form = createForm<Record<string, unknown>>({
    // The schema is the one judge, as it is on the server. A browser would refuse a `urn:` as a URL.
    constraints: false,
    ...(options as object),
    ...(options.onSubmit && { onSubmit }),
    initial: () => baseline,
    validate: [
      { '~standard': { version: 1, vendor: 'formwell', validate: judge } } as const,
      options.validate ?? []
    ].flat(),
    plugins: [takeOverReset, ...(options.plugins ?? [])]
  });
  const attach = form.form;

  /** `reset(values)` takes data, as `initial` does, and not what the controls hold. */
  function takeOverReset(made: Form): { onReset(): void } {
    const { reset } = made;
    made.reset = (values) => {
      if (values !== undefined && !(values instanceof Event))
        data = untrack(() => overlay(outline, data, values));
      baseline = untrack(valuesOfStart);
      reset();
    };
    return { onReset: () => resets++ };
  }

  function onSubmit(values: Values, context: SubmitContext): unknown {
    // A form adds what its fields' own rules checked, under the fields' names.
    const isOwn = !asGroup || hasMovedNames(form.values.current);
    const submitted = isOwn ? (clone(outputs.get(start!)) as Values) : values;
    return options.onSubmit!(submitted, Object.assign(context, { reset: form.reset }));
  }

  const shared = share({
    form,
    Field,
    Properties,
    unsetBoxes: new Set(),
    idOf: (name) => `${ownId}-${name.replace(/[\s%]/g, encodeURIComponent)}`,

    wasEdited: (name) => form.field(name).targets.some((control) => edited.has(control)),
    get overrides() {
      return overrides;
    },
    get components() {
      return components;
    },
    get resets() {
      return resets;
    },
    get restart() {
      return restart;
    }
  });

  const root: Spec | undefined = $derived.by(() => {
    if (!outline) return;
    const override = overrideAt(overrides, ROOT);
    return {
      ...ROOT,
      outline,
      override,
      label: override.label ?? (outline.get('title') || word(form, 'value')),
      required: true,
      alwaysRequired: true,
      readonly: override.readonly ?? (!asGroup && !!outline.get('readOnly')),
      origin: start!.origin,
      around: [],
      isMember: true,
      isKeyless: true
    };
  });

  let element = $state<HTMLElement>();
  let last = untrack(() => ({ start, restart }));
  const redraw = new Redraw(
    form,
    () => element,
    () => {
      const before = last;
      last = { start, restart };
      if (restart === before.restart) return;
      return untrack(() => editsToRedraw(before.start, before.restart.resets !== resets));
    }
  );
  $effect.pre(() => {
    // Reading this notes the edits, which a new baseline would blur.
    untrack(() => redraw.isDrawn);
    baseline = valuesOfStart();
  });

  /** After a reset or with other data, the page may have controls for data of another shape. */
  function editsToRedraw(before: Start | undefined, isReset: boolean): Values | undefined {
    if (!before || !start) return;
    const values = form.values.current;
    const dirty = Object.keys(form.dirty.current);
    // Edits that come back as the data have been saved.
    const isSaved = !isReset && equal(outputs.get(before), data);
    const fits = isReset
      ? !before.shape && !start.shape && !marksIn(values).length
      : before.shape === start.shape && !(isSaved && dirty.some(isMark));
    if (!fits) return isSaved ? {} : editsIn(values, dirty);
  }

  let checked = untrack(() => [compiled, start]);
  $effect(() => {
    // With no names, this runs the checks of the whole form again, and shows nothing new.
    if (checked[0] !== compiled || checked[1] !== start) untrack(() => form.validate([]));
    checked = [compiled, start];
  });

  const watchEdits = (element: HTMLElement): (() => void) =>
    on(element, 'input', ({ target }) => edited.add(target!), { capture: true });
</script>

<form method="POST" {...attributesIn(rest)} bind:this={element} use:attach {@attach watchEdits}>
  {#if compiled.problem}<Notice problem={compiled.problem} />{/if}
  {#if problem}<Notice {problem} />{/if}
  <ErrorSummary idOf={shared.idOf} />
  {#if root && redraw.isDrawn}
    {#if asGroup}<Properties spec={root} {layout} />{:else}<Field spec={root} />{/if}
  {/if}
  {#each start?.origin.noted ?? [] as origin (origin)}<Note {origin} />{/each}
  {#if children}
    {@render children(form)}
  {:else}
    <button type="submit">{word(form, 'submit')}</button>
  {/if}
</form>

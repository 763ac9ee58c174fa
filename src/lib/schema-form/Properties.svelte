<!--
@component
The fields of an object, with those of its chosen alternatives and of the branches that it takes.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { choiceMark, toFieldKey } from '../json-schema/marks.js';
  import { mistake } from '../json-schema/node.js';
  import { propertyTitle } from '../json-schema/titles.js';
  import type { Step } from './alternatives.js';
  import { BranchValues } from './branch-values.js';
  import { getShared } from './context.js';
  import Entries from './Entries.svelte';
  import Chooser from './fields/Chooser.svelte';
  import Notice from './Notice.svelte';
  import { inOrder, isDrawn, isSameState, stateOf } from './object-state.js';
  import { join, ofProperty } from './place.js';
  import { seldomChanging } from './seldom-changing.svelte.js';
  import { specWithin, type PropertiesProps, type Spec } from './spec.js';
  import { outlineOfStray } from './to-values.js';

  type Part = [key: string, field: Spec] | [depth: number, chooser: Step];

  const { spec, layout }: PropertiesProps = $props();
  const shared = getShared();
  const { form, Field, Properties } = shared;

  const { outline, origin } = $derived(spec);
  const state = seldomChanging(
    () => spec,
    () => stateOf(shared, spec),
    isSameState
  );
  const { active, isWanted, steps, held } = $derived(state.current);

  /** How often a person has chosen another alternative since the last restart. */
  let switches = $derived((void shared.restart, 0));
  /** The properties that have had a field since the last restart. Their values go when it does. */
  const drawn: Set<string> = $derived((void shared.restart, new Set()));
  /** Properties of other branches that came with the data. They show until another alternative is chosen. */
  const strays: Set<string> = $derived((void [shared.restart, switches], new Set()));

  function toSpec(key: string): Spec {
    const isActive = isDrawn(active, key);
    const inner = isActive ? active.property(key) : outlineOfStray(outline, active, key);
    return specWithin(shared.overrides, spec, ofProperty(spec, key), {
      label: propertyTitle(inner, key),
      outline: inner,
      required: isActive && isWanted && active.required.has(key),
      alwaysRequired: spec.alwaysRequired && !outline.nullable && outline.required.has(key),
      origin: origin?.inner.get(toFieldKey(key))
    });
  }

  const specs = $derived.by(() => {
    for (const key of held) if (!drawn.has(key)) strays.add(key);
    const isStray = (key: string): boolean =>
      strays.has(key) || (!switches && !!origin?.inner.get(toFieldKey(key))?.isStray);
    const all = new Set([
      ...active.keys,
      ...outline.possible.keys,
      ...active.possible.keys,
      ...strays
    ]);
    const keys = [...all].filter((key) => isDrawn(active, key) || isStray(key));
    for (const key of keys) drawn.add(key);
    return new Map(inOrder(keys, spec.override.order).map((key) => [key, toSpec(key)]));
  });

  /** A chooser stands before the first field that depends on it. */
  const keyAfter = ({ alternatives }: Step): string | undefined =>
    [...specs.keys()].find((key) => {
      const first = alternatives[0].property(key);
      return alternatives.some((one) => one.property(key) !== first);
    });

  /** One keyed list, so that a chooser keeps the focus while the fields around it change. */
  const parts = $derived.by(() => {
    const keysAfter = steps.map(keyAfter);
    const choosersBefore = (key?: string): Part[] =>
      steps.flatMap((step, index): Part[] =>
        keysAfter[index] === key ? [[step.depth, step]] : []
      );
    const fields = [...specs].flatMap((field): Part[] => [...choosersBefore(field[0]), field]);
    return [...fields, ...choosersBefore()];
  });

  const onswitch = (): unknown => switches++;

  const branchValues = new BranchValues(shared);
  $effect.pre(() => {
    void [specs, shared.restart];
    untrack(() => branchValues.update(specs, outline, (key) => ofProperty(spec, key).name));
  });
</script>

{#snippet chooser({ depth, alternatives, pick }: Step)}
  <Chooser {spec} name={join(spec.name, choiceMark(depth))} {alternatives} {pick} {onswitch} />
{/snippet}

{#snippet field(path: string)}
  {@const [key, ...inner] = outline.possible.keys.has(path) ? [path] : path.split('.')}
  {@const found = specs.get(key)}
  <!-- Unlike an `if`, this leaves a field its spec until the field has gone. -->
  {#each found ? [found] : [] as placed (placed.pattern)}
    {#if inner.length}
      <Properties spec={placed}>
        {#snippet layout(innerField)}{@render innerField(inner.join('.'))}{/snippet}
      </Properties>
    {:else}
      <Field spec={placed} />
    {/if}
  {:else}
    {#if key === '%choice'}
      {#each steps as step (step.depth)}{@render chooser(step)}{/each}
    {:else if key === '*'}
      <Entries {spec} {active} {drawn} />
    {:else if !outline.possible.keys.has(key) && !active.possible.keys.has(key)}
      <Notice problem={mistake(outline.place() ?? '#', `has no property "${key}" to place.`)} />
    {/if}
  {/each}
{/snippet}

{#if layout}
  {#if !spec.name}{@render field('%choice')}{/if}
  {@render layout(field, form)}
{:else}
  {#each parts as [id, part] (id)}
    {#if 'pick' in part}{@render chooser(part)}{:else}<Field spec={part} />{/if}
  {/each}
  <Entries {spec} {active} {drawn} />
{/if}

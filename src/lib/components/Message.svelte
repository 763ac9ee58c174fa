<!--
@component
A field's error or warning, in a live region that describes its controls while it shows.
-->
<script lang="ts" generics="Input = Values, Name extends string = string">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Values } from '../data/values.js';
  import type { Form } from '../index.js';
  import { Announcer, wordsOf } from '../markup/announcer.js';
  import { Description } from '../markup/description.js';
  import { markAsNew, muteLines } from '../markup/lines.js';
  import { mistakeIn, select, type Selection } from '../markup/selection.js';
  import type { KnownName } from '../rules/infer/names.js';
  import { formOf } from './form-of.js';

  interface Props extends Selection, Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
    /** The field's name. `''` is the form itself. */
    for: KnownName<Name, Input> | '';
    /** The form, if it is not the one in context. */
    of?: Form<Input>;
    /** Draws each message, given its text and its rule's parameters. */
    children?: Snippet<[message: string, params: readonly string[]]>;
  }

  const ownId = $props.id();
  const { for: name, of, level = 'error', on, max, id, children, ...rest }: Props = $props();

  const form = $derived.by(formOf(() => of as Form | undefined));
  const field = $derived.by(() => {
    if (typeof name !== 'string')
      throw new TypeError('Formwell: <Message> needs `for`, the name of a field.');
    return form.field<string>(name);
  });
  const issues = $derived.by(() => {
    const mistake = mistakeIn(name, { level, max });
    if (mistake) throw mistake;
    return select(field, { level, on, max });
  });

  let muted = $state(false);
  let element: HTMLElement;
  let repeat = $state(0);
  const announcer = new Announcer({
    mute(value) {
      muted = value;
      // Lines that were repeated are live themselves, so a muted message gets new ones.
      if (value) repeat = 0;
    },
    repeat: () => repeat++
  });
  const link = new Description();
  let description = $state('');
  const words = $derived(wordsOf(issues));

  $effect.pre(() => {
    announcer.update(form, field, issues);
    description = announcer.description;
  });
  // A line stays muted until its words change, or Chromium would report it as new.
  $effect(() => {
    if (words) muteLines(element.children, announcer.isLeftToDescription);
  });
  $effect(() => {
    if (repeat) markAsNew(element.children);
  });
  $effect(() => link.set(id || ownId, description ? field.targets : []));
  $effect(() => () => {
    announcer.stop();
    link.clear();
  });
</script>

<!-- The title of an empty element is its part of a description. -->
<span
  bind:this={element}
  id={id || ownId}
  title={(!issues.length && description) || undefined}
  aria-live={muted ? 'off' : 'polite'}
  data-message={level}
  {...rest}
>
  {#key repeat}
    {#each issues as { message, params }, index (index)}
      {#if children}
        {@render children(message, params)}
      {:else}
        <span class="line">{index ? ' ' : ''}{message}</span>
      {/if}
    {/each}
  {/key}
</span>

<style>
  :where(.line) {
    display: block;
  }
</style>

<!--
@component
After a failed submit or step, the form's error and a link to each field that has one. It takes the focus.
-->
<script lang="ts">
  import { BROWSER } from 'esm-env';
  import { tick, untrack } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { on } from 'svelte/events';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Form } from '../index.js';
  import { summarizing } from '../markup/announcer.js';
  import { inPageOrder } from '../markup/position.js';
  import { formOf } from './form-of.js';
  import { placesOfErrors } from './summary-places.js';
  import SummaryEntry from './SummaryEntry.svelte';

  interface Props extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
    /** The form, if it is not the one in context. */
    of?: Form;
    /** The heading's text, in place of the locale's. */
    title?: string;
    /** The heading's level. 2 by default. */
    headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
    /** The id of a field's control, for links drawn on the server. Its name by default. */
    idOf?: (name: string) => string;
    /** Whether it takes the focus. It does by default. */
    autofocus?: boolean;
  }

  const id = $props.id();
  const {
    of,
    title,
    headingLevel = 2,
    idOf = (name) => name,
    autofocus = true,
    ...rest
  }: Props = $props();

  const form = $derived.by(formOf(() => of));
  const formError = $derived(form.formError.current);
  // By way of text, so that a message that only changes its words wakes nothing here.
  const placesAsText = $derived(JSON.stringify(placesOfErrors(form)));
  const places = $derived(new Map<string, string>(JSON.parse(placesAsText)));
  const names = $derived([...places.keys()]);
  const hasErrors = $derived(names.length > 0 || !!formError);
  /** Whether errors are left of a failed submit. Those that come after the last is fixed are not. */
  let failed = $state(false);
  // A reply from the server is a failed submit too, perhaps one made before this page was loaded.
  const isFromOutside = (name: string): boolean => form.field(name).issues[0]?.rule === 'external';
  const open = $derived(
    hasErrors && (failed || (formError ? ['', ...names] : names).some(isFromOutside))
  );

  const controls = new SvelteMap<string, HTMLElement | undefined>();
  const ordered = $derived(inPageOrder(names, (name) => controls.get(name)));

  const description = $derived(
    [formError && `${id}:text`, names.length && `${id}:list`].filter(Boolean).join(' ')
  );

  let element = $state<HTMLElement>();
  /** Whether a submit passed, with no edit since. With `use:enhance`, its errors come after that. */
  let awaitsReply = $state(false);

  /** Errors that come outside a submit must not take the focus from someone who is typing. */
  const mayTakeFocus = (): boolean =>
    autofocus &&
    (!BROWSER ||
      summarizing.has(form.form) ||
      awaitsReply ||
      document.activeElement === document.body);
  /** The focus has the summary read out. Where it does not come, an alert does that. */
  let isAlert = $derived(open && !untrack(mayTakeFocus));

  // Once open for any reason, it stays so until the last error has gone.
  $effect(() => {
    if (failed !== open) failed = open;
  });

  async function takeFocus(): Promise<void> {
    if (autofocus) isAlert = false;
    await tick();
    if (autofocus) element?.focus();
  }

  $effect(() => {
    if (awaitsReply) return on(document, 'input', () => (awaitsReply = false), { capture: true });
  });

  $effect(() => {
    if (!element) return;
    untrack(() => {
      if (summarizing.has(form.form)) return;
      if (!isAlert) void takeFocus();
      awaitsReply = false;
    });
  });

  /** Follows a store that is true during an attempt. `begin` returns the test of whether it passed. */
  function follow(busy: Form['submitting'], begin: () => (() => boolean) | undefined): () => void {
    const { form: action } = form;
    let hasPassed: (() => boolean) | undefined;
    const stop = busy.subscribe(async (isBusy) => {
      if (isBusy) {
        hasPassed = untrack(begin);
        if (!hasPassed) return;
        awaitsReply = false;
        summarizing.add(action);
      } else if (hasPassed) {
        const passed = untrack(hasPassed);
        hasPassed = undefined;
        failed = !passed && untrack(() => hasErrors);
        // The form focuses its first invalid control unless it sees the focus move elsewhere.
        element?.blur();
        await (passed ? tick() : takeFocus());
        if (!hasPassed) summarizing.delete(action);
      }
    });
    return () => {
      stop();
      summarizing.delete(action);
    };
  }

  $effect(() => {
    const { submitting, submitted, submitCount } = form;
    let count = untrack(() => submitCount.current - +submitting.current);
    return follow(submitting, () => {
      // A quiet submit is not counted, and must not move the focus.
      if (count === submitCount.current) return;
      count = submitCount.current;
      return () => (awaitsReply = submitted.current);
    });
  });

  $effect(() => {
    const { steps } = form;
    if (!steps) return;
    return follow(steps.checking, () => {
      const checked = steps.step.current;
      return () => steps.step.current !== checked;
    });
  });
</script>

{#if open}
  <!-- svelte-ignore a11y_autofocus (it gives the summary the focus on a page without JavaScript) -->
  <div
    bind:this={element}
    role="group"
    aria-labelledby="{id}:title"
    aria-describedby={isAlert ? undefined : description}
    tabindex="-1"
    autofocus={autofocus && !BROWSER}
    data-error-summary=""
    {...rest}
  >
    <div role={isAlert ? 'alert' : undefined}>
      <svelte:element this={`h${headingLevel}`} id="{id}:title">
        {title ?? form.template('ui:summary-title') ?? 'There is a problem'}
      </svelte:element>
      {#if formError}<p id="{id}:text">{formError}</p>{/if}
      {#if names.length}
        <!-- Otherwise each correction would have the whole alert read out again. -->
        <ul id="{id}:list" aria-live="off">
          {#each ordered as name (name)}
            <SummaryEntry {form} {name} place={places.get(name) ?? ''} {idOf} {controls} />
          {/each}
        </ul>
      {/if}
    </div>
  </div>
{/if}

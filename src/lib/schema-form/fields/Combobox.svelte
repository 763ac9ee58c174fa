<!--
@component
An editable combobox with a list of suggestions, as the ARIA Authoring Practices describe it.
-->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { getShared } from '../context.js';
  import type { ControlAttributes, Search, SearchResult } from '../overrides.js';
  import { Searcher } from '../searcher.svelte.js';
  import { word } from '../words.js';

  interface Props {
    attributes: Omit<ControlAttributes, 'name'>;
    text: string;
    search: Search;
    ontype(text: string): void;
    onchoose(record: SearchResult): void;
  }

  const { attributes, text, search, ontype, onchoose }: Props = $props();
  const { form } = getShared();
  const searcher = new Searcher();
  onDestroy(() => searcher.stop());

  const { results, status } = $derived(searcher);
  const listId = $derived(`${attributes.id}:options`);
  /** The option that the arrow keys are on. New results have none. */
  let active = $derived.by(() => (void results, -1));

  const report = $derived.by(() => {
    if (status === 'idle') return '';
    if (status !== 'done') return word(form, status === 'failed' ? 'search-failed' : status);
    return word(form, results.length ? 'results' : 'no-results', results.length);
  });

  function choose(record: SearchResult | undefined): void {
    if (record) onchoose(record);
    searcher.stop();
  }

  function oninput({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void {
    ontype(value);
    if (value.trim()) searcher.start(search, value.trim());
    else searcher.stop();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, altKey, isComposing } = event;
    const { length } = results;
    if (isComposing || attributes.readonly) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (altKey && key === 'ArrowUp') searcher.stop();
      else if (!length && status !== 'searching') searcher.start(search, text.trim(), 0);
      else if (length && !altKey)
        active = (key === 'ArrowUp' ? Math.max(active, 0) + length - 1 : active + 1) % length;
    } else if (key === 'Enter' && (length || status === 'searching')) {
      if (length) choose(results[active] ?? namedByText());
    } else if (key === 'Escape' && status !== 'idle') {
      // It must not close a dialog around the form as well.
      event.stopPropagation();
      searcher.stop();
    } else {
      if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) active = -1;
      if (key === 'Tab') choose(results[active] ?? namedByText());
      return;
    }
    event.preventDefault();
  }

  /** The record whose label was typed in full, if only one has it. */
  function namedByText(): SearchResult | undefined {
    const named = results.filter(({ label }) => label.toLowerCase() === text.trim().toLowerCase());
    return named.length === 1 ? named[0] : undefined;
  }

  const reveal = (option: Element): void => option.scrollIntoView?.({ block: 'nearest' });
</script>

<!-- With the text as its default too, a native reset cannot blank it behind Svelte's back. -->
<input
  type="text"
  role="combobox"
  autocomplete="off"
  aria-autocomplete="list"
  aria-controls={listId}
  aria-expanded={results.length > 0}
  aria-activedescendant={active < 0 ? undefined : `${listId}:${active}`}
  {...attributes}
  value={text}
  defaultValue={text}
  {oninput}
  {onkeydown}
  onblur={() => choose(namedByText())}
/>
<!-- A press on an option or the scroll bar must leave the focus in the input. -->
<ul
  id={listId}
  role="listbox"
  aria-label={attributes['data-label']}
  hidden={!results.length}
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
>
  {#each results as record, index (index)}
    <!-- svelte-ignore a11y_click_events_have_key_events (the input has the keys) -->
    <li
      id="{listId}:{index}"
      role="option"
      aria-selected={index === active}
      onclick={() => choose(record)}
      {@attach index === active && reveal}
    >
      {record.label}
    </li>
  {/each}
</ul>
<small role="status" data-search={status}>{report}</small>

<style>
  :where(ul) {
    position: absolute;
    z-index: 1;
    box-sizing: border-box;
    min-inline-size: 100%;
    max-block-size: 15em;
    margin: 0;
    padding: 0;
    overflow-y: auto;
    border: 1px solid GrayText;
    background: Canvas;
    color: CanvasText;
    list-style: none;
  }
  :where(li) {
    padding: 0.35em 0.5em;
    cursor: pointer;
  }
  :where(li:hover, [aria-selected='true']) {
    background: CanvasText;
    color: Canvas;
    forced-color-adjust: none;
  }
  :where(small) {
    display: block;
  }
</style>

<!--
@component
A field that holds the value of a remote record, and shows its label.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { getShared } from '../context.js';
  import type { SearchResult } from '../overrides.js';
  import type { KindProps } from '../spec.js';
  import { word } from '../words.js';
  import Combobox from './Combobox.svelte';
  import Widget from './Widget.svelte';

  const { spec, kind }: KindProps = $props();
  const shared = getShared();
  const { form } = shared;

  const search = $derived(spec.override.search!);
  const value = $derived(`${form.field(spec.name).value ?? ''}`);
  let known = $state.raw<SearchResult>();
  /** Text that names no record yet. A reset clears it. */
  let typed = $derived.by(() => (void shared.resets, ''));
  const text = $derived(value ? (`${known?.value}` === value ? known!.label : value) : typed);

  // A value that was not chosen here, such as an initial one, has no label until a search finds it.
  $effect(() => {
    if (!value || untrack(() => `${known?.value}`) === value) return;
    const wanted = value;
    const controller = new AbortController();
    untrack(async () => {
      typed = '';
      const results = await search(wanted, controller.signal);
      if (!controller.signal.aborted) known = results.find((one) => `${one.value}` === wanted);
    }).catch(() => {
      // The value itself stays on show.
    });
    return () => controller.abort();
  });

  function set(text: string, record: SearchResult | undefined = undefined): void {
    typed = text;
    known = record ?? known;
    form.field(spec.name).value = `${record?.value ?? ''}`;
  }

  const refuse = (held: unknown): string | true =>
    !!held || !typed.trim() || word(form, 'unchosen', spec.label);
  const isUnchosen = $derived(!value && !!typed.trim());
</script>

<Widget {spec} {kind} checks={isUnchosen ? refuse : undefined}>
  {#snippet children(attributes)}
    <Combobox {attributes} {text} {search} ontype={set} onchoose={(record) => set('', record)} />
  {/snippet}
</Widget>

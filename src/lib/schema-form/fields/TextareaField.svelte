<!--
@component
Text of several lines, or the JSON of a value that no other control can show.
-->
<script lang="ts">
  import { BROWSER } from 'esm-env';
  import { untrack } from 'svelte';
  import { getShared } from '../context.js';
  import { isSecretText } from '../kind.js';
  import type { KindProps } from '../spec.js';
  import { word } from '../words.js';
  import Frame from './Frame.svelte';

  const { spec, kind }: KindProps = $props();
  const { form } = getShared();

  const MAX_ROWS = 12;

  const rendered = untrack(() => {
    const { secret, value } = form.field(spec.name);
    const text = secret || isSecretText(spec.outline) ? '' : `${value ?? ''}`;
    // An HTML parser drops a line break at the start of a textarea.
    return BROWSER ? text : text.replace(/^\r?\n/, '\n$&');
  });
  const isJson = $derived(kind === 'json');
  const lines = $derived(
    isJson && `${form.field(spec.name).value ?? ''}`.split('\n', MAX_ROWS).length
  );
  // A phone's keyboard would put in curly quotes and capitals.
  const asCode = $derived({
    placeholder: word(form, 'json'),
    spellcheck: false,
    autocapitalize: 'off'
  } as const);
</script>

<Frame {spec} {kind} type="textarea" more={isJson ? asCode : undefined}>
  {#snippet children(attributes)}
    <!-- Svelte would set a plain textarea's value as it hydrates, over whatever was typed by then. -->
    <svelte:element
      this={'textarea'}
      rows={lines || 4}
      data-json={isJson ? '' : undefined}
      {...attributes}
    >
      {rendered}
    </svelte:element>
  {/snippet}
</Frame>

<script lang="ts">
  import { BROWSER } from 'esm-env';
  import { untrack } from 'svelte';
  import { inputProps } from '../../index.js';
  import { getShared } from '../context.js';
  import { attributesOf, type Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();
  const { form } = shared;

  const rendered = untrack(() => {
    const { secret, value } = form.field(spec.name);
    const text = secret ? '' : `${value ?? ''}`;
    // An HTML parser drops a line break at the start of a textarea.
    return BROWSER ? text : text.replace(/^\r?\n/, '\n$&');
  });
</script>

<Frame {spec}>
  <!-- Svelte would set a plain textarea's value as it hydrates, over whatever was typed by then. -->
  <svelte:element
    this={'textarea'}
    rows="4"
    {...inputProps(form, spec.name, { type: 'textarea' })}
    {...attributesOf(shared, spec)}
  >
    {rendered}
  </svelte:element>
</Frame>

<script lang="ts">
  import { untrack } from 'svelte';
  import { check, inputProps, type Validator } from '../../index.js';
  import { getShared } from '../context.js';
  import { attributesOf, type Spec } from '../spec.js';
  import Frame from './Frame.svelte';

  const { spec }: { spec: Spec } = $props();
  const shared = getShared();
  const { form } = shared;

  const TYPES = new Map([
    ['email', 'email'],
    ['uri', 'url'],
    ['url', 'url'],
    ['date', 'date'],
    ['tel', 'tel'],
    ['phone', 'tel'],
    ['password', 'password']
  ]);

  const outline = $derived(spec.outline);
  const type = $derived.by(() => {
    const type = outline.get('writeOnly') ? 'password' : TYPES.get(outline.get('format') ?? '');
    const value = untrack(() => form.field(spec.name).value);
    // A date input would wipe what it cannot read.
    const isUnreadable =
      type === 'date' && typeof value === 'string' && !/^(\d{4}-\d\d-\d\d|$)/.test(value);
    return isUnreadable ? 'text' : (type ?? 'text');
  });
  /** A date that is half typed has no value, and would pass for a blank one. */
  const isReadable: Validator = (_, { element }) =>
    !(element as HTMLInputElement | undefined)?.validity.badInput;
</script>

<Frame {spec}>
  <input
    {...inputProps(form, spec.name, { type })}
    {...attributesOf(shared, spec)}
    use:check={type === 'date' ? isReadable : undefined}
  />
</Frame>

<!--
@component
A file, whose content is the value: as a `data:` URL, or as bare base64.
-->
<script lang="ts">
  import { getShared } from '../context.js';
  import type { KindProps } from '../spec.js';
  import { MAX_SIZE_MB, mayBeOfType, nameIn, readAsDataUrl, sizeOf } from '../uploads.js';
  import { word } from '../words.js';
  import ClearButton from './ClearButton.svelte';
  import Widget from './Widget.svelte';

  const { spec, kind }: KindProps = $props();
  const shared = getShared();
  const { form } = shared;

  const field = $derived(form.field(spec.name));
  const text = $derived(`${field.value ?? ''}`);
  const limit = $derived(spec.override.maxSizeMb ?? MAX_SIZE_MB);
  const limitText = $derived(limit.toLocaleString(form.locale ? [form.locale, 'en'] : 'en'));
  const accept: string | undefined = $derived(spec.outline.get('contentMediaType'));

  let input = $state<HTMLInputElement>();
  /** The file that was read last. */
  let read = $state.raw<{ name: string; text: string }>();
  /** Why the chosen file was refused. The value stays as it was, and a reset forgets the file. */
  let problem: string | undefined = $derived((void shared.resets, undefined));
  let reading: Promise<void> | undefined;

  const filled = (template: string, param: string): string =>
    template.replace(/\{(label|0|list)\}/g, (_, key) => (key === 'label' ? spec.label : param));

  function refusalOf(file: File): string | undefined {
    if (file.size > limit * 1024 ** 2)
      return filled(form.template('file-size-mb') ?? '{label} must be at most {0} MB', limitText);
    if (!mayBeOfType(file, accept))
      return filled(form.template('accept') ?? '{label} must be a file of type {list}', accept!);
  }

  function take(file: File): void {
    const { resets } = shared;
    const isWanted = (): boolean => reading === own && resets === shared.resets && !!input;
    const own: Promise<void> = readAsDataUrl(file)
      .then((url) => {
        if (!isWanted()) return;
        const isUrl = spec.outline.get('format') === 'data-url';
        read = { name: file.name, text: isUrl ? url : url.slice(url.indexOf(',') + 1) };
        field.value = read.text;
      })
      .catch(() => void (isWanted() && (problem = word(form, 'unreadable', spec.label))))
      .then(() => void (reading === own && (reading = undefined)));
    reading = own;
  }

  function onchange(): void {
    const file = input!.files![0];
    reading = undefined;
    problem = file && refusalOf(file);
    if (file && !problem) take(file);
    void form.validate(spec.name);
  }

  function onclear(): void {
    input!.value = '';
    reading = problem = undefined;
    queueMicrotask(() => form.validate(spec.name));
  }

  /** A submit waits for the file that is being read. */
  const checks = (): string | undefined | Promise<string | undefined> =>
    reading ? reading.then(checks) : problem;

  const fileName = $derived(read?.text === text ? read.name : (nameIn(text) ?? word(form, 'file')));
</script>

<Widget {spec} {kind} {checks} advice={word(form, 'file-limit', limitText)}>
  {#snippet children(attributes)}
    <input
      bind:this={input}
      type="file"
      {accept}
      {...attributes}
      required={attributes.required && !text}
      aria-describedby="{attributes.id}:value {attributes['aria-describedby']}"
      {onchange}
      onclick={(event) => spec.readonly && event.preventDefault()}
    />
    <span id="{attributes.id}:value" aria-live="polite" data-value="">
      {text && `${fileName} (${sizeOf(text, form.locale)})`}
    </span>
    <ClearButton {spec} always={!!problem} {onclear} />
  {/snippet}
</Widget>

<script>
  import { Editor } from '@tiptap/core';
  import StarterKit from '@tiptap/starter-kit';

  let { bound = false, name, value = $bindable() } = $props();

  function named(element) {
    const editor = new Editor({ element, extensions: [StarterKit] });
    $effect(() => {
      const attributes = { 'data-name': name, 'data-html': '', 'aria-label': 'Answer' };
      editor.setOptions({ editorProps: { attributes } });
    });
    return () => editor.destroy();
  }

  function boundToValue(element) {
    const html = () => (editor.isEmpty ? '' : editor.getHTML());
    const editor = new Editor({
      element,
      extensions: [StarterKit],
      editorProps: { attributes: { 'aria-label': 'Answer' } },
      onUpdate: () => (value = html())
    });
    $effect(() => {
      if (value !== html()) editor.commands.setContent(value, { emitUpdate: false });
    });
    return () => editor.destroy();
  }
</script>

{#if bound}
  <div {@attach boundToValue}></div>
  <input type="hidden" {name} {value} />
{:else}
  <div {@attach named}></div>
{/if}

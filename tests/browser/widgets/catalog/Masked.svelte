<script>
  import IMask from 'imask';
  import { maska } from 'maska/svelte';

  const { kind, lazy = true, name, required } = $props();

  function imask(input) {
    const mask = IMask(input, { mask: '(000) 000-0000', lazy });
    return () => mask.destroy();
  }
</script>

{#if kind === 'imask'}
  <label>Answer <input {name} {required} {@attach imask} /></label>
{:else}
  <label>Answer <input {name} {required} use:maska={'(###) ###-####'} /></label>
{/if}

<script lang="ts">
  import { check, createForm } from 'formwell';

  const { options } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form, errors, values } = api;
  export const view = $state({ shown: true, company: false, rules: 'required', list: undefined });
</script>

{#if view.shown}
  <form {@attach form}>
    {#if view.company}
      <p><input name="vat" data-rules="required" /><input name="phone" type="tel" /></p>
    {:else}
      <p><input name="born" data-rules="required" /><input name="phone" data-rules="digits" /></p>
    {/if}
    <input name="code" data-rules={view.rules} use:check={view.list} />
    <input name="gift" type="checkbox" />
    {#if $values.gift}<input name="card" bind:value={$values.card} />{/if}
    {#each Object.values($errors) as error (error)}<small>{error}</small>{/each}
  </form>
{/if}

<script>
  import { setFormDefaults } from 'formwell';
  import { SchemaForm } from 'formwell/schema-form';

  const { options, defaults = {}, places = undefined } = $props();

  let given = $state.raw({});
  let isShown = $state(true);
  let form;
  // svelte-ignore state_referenced_locally
  setFormDefaults({ ...defaults, plugins: [(made) => void (form = made)] });

  export const change = (props) => (given = { ...given, ...props });
  export const remove = () => (isShown = false);
  export { form as api };
</script>

{#snippet layout(field)}
  {#each places as name (name)}<section>{@render field(name)}</section>{/each}
{/snippet}

{#if isShown}<SchemaForm {...options} {...given} layout={places && layout} />{/if}

<script lang="ts">
  import { createForm } from 'formwell';

  const { options } = $props();
  // svelte-ignore state_referenced_locally
  export const api = createForm(options);
  const { form, values } = api;
  export const drop = (tag) => ($values.tags = $values.tags.filter((other) => other !== tag));
  export const append = (tag) => ($values.tags = [...$values.tags, tag]);
</script>

<form use:form>
  {#each $values.tags as tag (tag)}
    <span>{tag}<input type="hidden" name="tags[]" value={tag} /></span>
  {/each}
</form>

<script>
  import { createForm, createList } from 'formwell';
  import { untrack } from 'svelte';

  const props = $props();
  export const api = createForm(untrack(() => props.options));
  const { form } = api;
  const weeks = createList(api, 'weeks');
</script>

<form use:form>
  {#each weeks.rows.current as week (week.key)}
    {@const topics = createList(api, `${week.name}.topics`)}
    <fieldset>
      <input name="{week.name}.title" aria-label="Title" />
      {#each topics.rows.current as topic (topic.key)}
        <input name="{topic.name}.text" aria-label="Topic" />
      {/each}
    </fieldset>
  {/each}
</form>

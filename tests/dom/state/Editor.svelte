<script lang="ts">
  import { createForm } from 'formwell';

  const { options, item } = $props();
  // svelte-ignore state_referenced_locally
  export const data = $state({ item, locale: 'en' });
  // svelte-ignore state_referenced_locally
  export const api = createForm({
    initial: () => data.item,
    locale: () => data.locale,
    ...options
  });
  const { form } = api;
</script>

<form use:form>
  <input name="title" data-rules="required" />
  <input name="address.city" value={data.item?.address?.city} />
  <input name="address.zip" />
  <input name="done" type="checkbox" />
  <input name="price" data-rules="number" />
</form>

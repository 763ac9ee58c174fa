<!-- Two widgets that write their hidden input whenever their effect runs, as flatpickr does. -->
<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';

  const { options, ran } = $props();
  export const api = createForm(untrack(() => options));
  const { form, field } = api;

  function clearsFirst(input) {
    const { value } = field('a');
    ran();
    input.value = '';
    input.value = value;
  }

  function readsMore(input) {
    const { value, dirty } = field('b');
    ran();
    input.value = value;
    input.required = !dirty;
  }
</script>

<form use:form>
  <input type="hidden" name="a" {@attach clearsFirst} />
  <input type="hidden" name="b" {@attach readsMore} />
</form>

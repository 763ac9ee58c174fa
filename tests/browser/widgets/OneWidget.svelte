<!-- A form of one widget, bound to the `values` store. -->
<script>
  import { createForm } from 'formwell';
  import { untrack } from 'svelte';

  const { options, widget, required = false } = $props();
  export const api = createForm(untrack(() => options));
  const { form, values } = api;
</script>

<form use:form>
  <input name="note" aria-label="Note" />
  <div data-testid="widget">
    <widget.component {...widget.props} {required} name="answer" bind:value={$values.answer} />
  </div>
  <button type="reset">Start again</button>
  <button>Save</button>
</form>

<script>
  import { createForm, createSteps } from 'formwell';
  import { untrack } from 'svelte';

  const { options } = $props();
  export const api = createForm(untrack(() => options));
  const { form } = api;
  const { step } = createSteps(api, [['a'], ['b']]);
</script>

<form use:form>
  {#if $step === 0}<input name="a" />{:else}<input name="b" />{/if}
  <button>{$step === 0 ? 'Next' : 'Send'}</button>
</form>

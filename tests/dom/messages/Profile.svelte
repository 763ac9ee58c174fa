<script>
  import { createForm } from 'formwell';
  import { ErrorSummary, Inspector, Message } from 'formwell/components';

  const {
    options = {},
    message = {},
    summary = undefined,
    inspector = false,
    hint = 'hint',
    hasEmail = true,
    setUp = undefined
  } = $props();
  const id = $props.id();

  // svelte-ignore state_referenced_locally
  export const profile = createForm({ onSubmit() {}, ...options });
  const { form } = profile;
  // svelte-ignore state_referenced_locally
  setUp?.(profile);
</script>

<form use:form>
  {#if summary}<ErrorSummary {...summary} />{/if}
  <p id="hint">We never share it</p>
  <p id="other-hint">Work or home</p>
  {#if hasEmail}
    <label for="{id}-email">Email</label>
    <input id="{id}-email" name="email" aria-describedby={hint} data-rules="required|email" />
  {/if}
  <Message for="email" data-testid="message" {...message} />
  <label>Nickname <input name="nickname" /></label>
  <button>Save</button>
</form>
{#if inspector}<Inspector class="panel" />{/if}

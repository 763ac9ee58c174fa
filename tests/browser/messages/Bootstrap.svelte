<script>
  import { createForm } from 'formwell';
  import { Message } from 'formwell/components';
  import { stateClasses } from 'formwell/plugins';

  export const api = createForm({ plugins: [stateClasses()] });
  const { form } = api;
</script>

<form use:form>
  <label class="form-label" for="email">Email</label>
  <input class="form-control" id="email" name="email" type="email" required />
  <Message for="email">
    {#snippet children(message)}<span class="invalid-feedback d-block">{message}</span>{/snippet}
  </Message>
</form>

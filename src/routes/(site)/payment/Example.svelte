<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { payment } from './payment.js';

  const { form, result } = createForm({ ...payment, onSubmit: () => 'These numbers look right.' });
</script>

<form method="post" {@attach form}>
  <FormField for="phone" type="tel" autocomplete="tel" hint="Outside the UK, start with +" />
  <FormField for="iban" />
  <FormField for="card" type="text" inputmode="numeric" autocomplete="cc-number" />
  <button>Check</button>
  <p role="status">{$result}</p>
</form>

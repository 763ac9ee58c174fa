<script lang="ts">
  import { createForm } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { order } from './order.js';

  const { form, values, result } = createForm({ ...order, plugins: [formAction()] });
</script>

<form method="post" {@attach form}>
  <ErrorSummary />
  <FormField
    for="way"
    label="Delivery"
    type="radio"
    options={{ pickup: 'Pickup', parcel: 'Parcel' }}
  />
  {#if $values.way === 'parcel'}
    <fieldset data-keep>
      <legend>Address</legend>
      <FormField for="address.street" autocomplete="address-line1" />
      <FormField for="address.city" autocomplete="address-level2" />
    </fieldset>
  {/if}
  <button>Order</button>
  <p role="status">{$result ? JSON.stringify($result) : ''}</p>
</form>

<script lang="ts">
  import { createForm, createList } from 'formwell';
  import { FormField } from 'formwell/components';

  const trip = createForm({
    rules: { 'legs.*.to': 'required', 'legs.*.km': 'required|integer|min:1', total: 'integer' },
    initial: {
      legs: [
        { to: 'Lyon', km: 465 },
        { to: 'Turin', km: 310 }
      ]
    },
    afterSuccess: 'commit',
    onSubmit: ({ total }) => `Saved a trip of ${total} km.`
  });
  const { form, values, setValues, modified, result } = trip;
  const { rows, swap } = createList(trip, 'legs');

  const total = $derived($values.legs.reduce((sum, { km }) => sum + (Number(km) || 0), 0));
  $effect(() => setValues({ total }, { edit: false }));
</script>

<form method="post" {@attach form}>
  {#each $rows as { key, name, index } (key)}
    <fieldset>
      <legend>Leg {index + 1}</legend>
      <FormField for="{name}.to" label="To" />
      <FormField for="{name}.km" label="Kilometres" type="number" />
    </fieldset>
  {/each}
  <p>Total: <output>{total}</output> km</p>
  <div>
    <button>Save</button>
    <button type="button" onclick={() => swap(0, 1)}>Swap the legs</button>
  </div>
  <p role="status">{$result ?? ($modified ? 'Edited' : '')}</p>
</form>

<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';

  const cities: Record<string, string[]> = {
    France: ['Lyon', 'Paris'],
    Italy: ['Milan', 'Rome', 'Turin']
  };

  const { form, values, setValues, result } = createForm({
    rules: { country: 'required', city: 'required' },
    onChange(_, name) {
      if (name === 'country') setValues({ city: '' });
    },
    onSubmit: ({ country, city }) => `Off to ${city}, ${country}.`
  });
</script>

<form method="post" {@attach form}>
  <FormField for="country" options={Object.keys(cities)} />
  <FormField for="city" options={cities[$values.country] ?? []} />
  <button>Book</button>
  <p role="status">{$result}</p>
</form>

<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { searchParams } from 'formwell/kit';
  import type { PageData } from './$types.js';
  import { filters } from './filters.js';

  let { data }: { data: PageData } = $props();

  const { form } = createForm({ ...filters, plugins: [searchParams()] });
</script>

<form role="search" {@attach form}>
  <FormField for="q" label="Name" type="search" />
  <FormField
    for="rooms"
    label="Rooms"
    options={{ kitchen: 'Kitchen', garden: 'Garden', office: 'Office' }}
  />
  <FormField for="max" label="Highest price" />
  <FormField for="inStock" label="In stock" />
  <div>
    <button>Search</button>
    <button type="reset">Clear</button>
  </div>
  <p role="status">Found: {data.products.length}</p>
</form>

<ul>
  {#each data.products as { name, price } (name)}
    <li>{name}, €{price}</li>
  {/each}
</ul>

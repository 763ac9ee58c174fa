<script lang="ts">
  import { page } from '$app/state';
  import { createForm } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { tour } from './tour.js';

  const { form, submitting } = createForm({ ...tour, plugins: [formAction()] });
</script>

<form method="post" {@attach form}>
  <ErrorSummary />
  <FormField for="email" autocomplete="email" />
  <FormField for="day" />
  <FormField for="seats" />
  <FormField for="route" />
  <FormField for="site" hint="Optional" />
  <FormField for="reminder" />
  <button aria-disabled={$submitting}>Book</button>
</form>

<div role="status">
  {#if page.form?.booked}
    <p>Booked. The server got:</p>
    <pre>{page.form.booked}</pre>
  {/if}
</div>

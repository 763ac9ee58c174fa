<script lang="ts">
  import { page } from '$app/state';
  import { createForm, createSteps } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { definition } from './booking.js';

  const booking = createForm({
    ...definition,
    initial: { guests: 2 },
    plugins: [formAction({ reset: true })]
  });
  const { form, values, submitting } = booking;
  const { step, back } = createSteps(booking, [
    ['arrival', 'departure', 'guests'],
    ['name', 'email', 'voucher'],
    ['terms']
  ]);
  const titles = ['Your stay', 'Your details', 'Check and book'];
</script>

<form method="POST" enctype="multipart/form-data" {@attach form}>
  <ErrorSummary />
  <h2 aria-live="polite">Step {$step + 1} of 3: {titles[$step]}</h2>

  {#if $step === 0}
    <FormField for="arrival" type="date" />
    <FormField for="departure" type="date" />
    <FormField for="guests" type="number" />
  {:else if $step === 1}
    <FormField for="name" autocomplete="name" />
    <FormField for="email" autocomplete="email" />
    <FormField for="voucher" hint="Optional: a picture or a PDF of up to 0.4 MB" />
  {:else}
    <dl>
      <dt>Stay</dt>
      <dd>{$values.arrival} to {$values.departure}, for {$values.guests}</dd>
      <dt>Guest</dt>
      <dd>{$values.name}, {$values.email}</dd>
      <dt>Voucher</dt>
      <dd>{$values.voucher?.name ?? 'None'}</dd>
    </dl>
    <FormField for="terms" label="I accept the house rules" />
  {/if}

  <div>
    <button aria-disabled={$submitting}>{$step < 2 ? 'Next' : 'Book'}</button>
    {#if $step > 0}<button type="button" onclick={back}>Back</button>{/if}
  </div>
  <noscript><p>Moving between the steps needs JavaScript.</p></noscript>
  <p role="status">{page.form?.booked}</p>
</form>

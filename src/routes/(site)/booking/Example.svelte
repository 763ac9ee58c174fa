<script lang="ts">
  import { page } from '$app/state';
  import { createForm, createSteps, inputProps } from 'formwell';
  import { ErrorSummary, Message } from 'formwell/components';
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

<form method="POST" enctype="multipart/form-data" use:form>
  <ErrorSummary />
  <h2 aria-live="polite">Step {$step + 1} of 3: {titles[$step]}</h2>

  {#if $step === 0}
    <label>Arrival <input {...inputProps(booking, 'arrival', { type: 'date' })} /></label>
    <Message for="arrival" />
    <label>Departure <input {...inputProps(booking, 'departure', { type: 'date' })} /></label>
    <Message for="departure" />
    <label>Guests <input {...inputProps(booking, 'guests', { type: 'number' })} /></label>
    <Message for="guests" />
  {:else if $step === 1}
    <label>Name <input name="name" autocomplete="name" /></label>
    <Message for="name" />
    <label>Email <input name="email" type="email" autocomplete="email" /></label>
    <Message for="email" />
    <label>
      Voucher <small>Optional: a picture or a PDF of up to 0.4 MB</small>
      <input {...inputProps(booking, 'voucher')} />
    </label>
    <Message for="voucher" />
  {:else}
    <dl>
      <dt>Stay</dt>
      <dd>{$values.arrival} to {$values.departure}, for {$values.guests}</dd>
      <dt>Guest</dt>
      <dd>{$values.name}, {$values.email}</dd>
      <dt>Voucher</dt>
      <dd>{$values.voucher?.name ?? 'None'}</dd>
    </dl>
    <label><input name="terms" type="checkbox" /> I accept the house rules</label>
    <Message for="terms" />
  {/if}

  <div>
    <button disabled={$submitting}>{$step < 2 ? 'Next' : 'Book'}</button>
    {#if $step > 0}<button type="button" onclick={back}>Back</button>{/if}
  </div>
  <noscript><p>Moving between the steps needs JavaScript.</p></noscript>
  <p role="status">{page.form?.booked}</p>
</form>

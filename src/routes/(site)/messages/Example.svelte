<script lang="ts">
  import { page } from '$app/state';
  import { createForm, inputProps } from 'formwell';
  import { ErrorSummary, Message } from 'formwell/components';
  import { formAction } from 'formwell/kit';
  import { domMessages, nativeMessages, stateClasses, tooltips } from 'formwell/plugins';
  import { callback } from './callback';

  const { way }: { way: string } = $props();

  const plugins = Object.entries({ domMessages, nativeMessages, tooltips, stateClasses })
    .filter(([name]) => name === way)
    .map(([, plugin]) => plugin());

  const booking = createForm({ ...callback, plugins: [formAction(), ...plugins] });
  const { form, values } = booking;
</script>

{#snippet message(name: string)}
  {#if way === 'components' || way === 'stateClasses'}
    <Message for={name} />
  {:else if way === 'domMessages'}
    <div data-message-for={name}>
      <template>
        <span><span aria-hidden="true">⚠&nbsp;</span><span data-text></span></span>
      </template>
    </div>
  {/if}
{/snippet}

<form method="POST" action="?way={way}" {@attach form}>
  {#if way === 'components'}<ErrorSummary />{:else}<Message for="" />{/if}

  <label for="name">Name</label>
  <input id="name" autocomplete="name" {...inputProps(booking, 'name')} />
  {@render message('name')}

  <label for="email">Email</label>
  <input
    id="email"
    autocomplete="email"
    aria-describedby="email-hint"
    {...inputProps(booking, 'email', { type: 'email' })}
  />
  <small id="email-hint">The server refuses taken@example.com.</small>
  {@render message('email')}

  <fieldset id="time">
    <legend>Time of the call</legend>
    <label>
      <input type="radio" name="time" value="morning" bind:group={$values.time} /> Morning
    </label>
    <label>
      <input type="radio" name="time" value="afternoon" bind:group={$values.time} /> Afternoon
    </label>
    {@render message('time')}
  </fieldset>

  <button>Book a call</button>
  <p role="status">{page.form?.booked ? 'Your call is booked.' : ''}</p>
</form>

<style>
  /* The classes of stateClasses, and the popovers of tooltips. */
  form :global {
    input.is-valid {
      border-color: var(--accent);
      background: var(--accent-tint);
    }
    input.is-invalid {
      background: var(--danger-tint);
    }
    fieldset.has-invalid {
      padding-inline-start: 0.75rem;
      border-inline-start: 3px solid var(--danger);
    }
    [data-tooltip] {
      padding: 0.2rem 0.6rem;
      border: 1px solid transparent;
      border-radius: 0.4rem;
      background: var(--danger);
      color: var(--surface);
      font-size: 0.875rem;
    }
  }
</style>

<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField, Message } from 'formwell/components';
  import { derived } from 'svelte/store';
  import { strengthOf, STRENGTHS } from './strength';

  const checklist = {
    minlen: 'At least 12 characters',
    varied: 'A digit, a space or a symbol',
    impersonal: 'Not your username'
  };

  const { form, values, field, submitted } = createForm({
    initial: { username: '', password: '' },
    validators: {
      varied: (text: string) => /\P{L}/u.test(text) || 'Add a digit, a space or a symbol',
      impersonal(text: string, { get }) {
        const username = String(get('username')).trim().toLowerCase();
        if (username && text.toLowerCase().includes(username)) return 'Leave out your username';
      }
    },
    rules: {
      username: 'required',
      // `all` reports every failure, where the first would otherwise end the checks.
      password: 'all|required|minlen:12|varied|impersonal'
    },
    warn: {
      password: (text: string) =>
        /1234|abcd|qwer|(.)\1\1/i.test(text) ? 'Runs such as 1234 are easy to guess' : undefined
    },
    onSubmit() {}
  });

  const password = field('password');
  const fails = (name: string) => password.issues.some(({ rule }) => rule === name);
  const meets = (name: string) => password.dirty && !fails('required') && !fails(name);
  const strength = derived(values, ({ password }) => strengthOf(password ?? ''));
</script>

<form method="post" {@attach form}>
  <FormField for="username" autocomplete="username" />

  <label for="password">Password</label>
  <input
    id="password"
    name="password"
    type="password"
    autocomplete="new-password"
    aria-describedby="checklist"
    data-show="input"
  />
  <Message for="password" />
  <Message for="password" level="warning" />

  <ul id="checklist">
    {#each Object.entries(checklist) as [rule, text] (rule)}
      {@const met = meets(rule)}
      <li class:met>
        <span role="img" aria-label={met ? 'Met:' : 'Not met:'}>{met ? '✓' : '○'}</span>
        {text}
      </li>
    {/each}
  </ul>

  <label for="strength" aria-live="polite" aria-atomic="true">
    Strength: {STRENGTHS[$strength]}
  </label>
  <meter id="strength" max="4" low="1.5" high="2.5" optimum="4" value={$strength}></meter>

  <button>Set password</button>
  <p role="status">{$submitted ? 'That password would do.' : ''}</p>
</form>

<style>
  ul {
    margin-block-start: 0.75rem;
    padding: 0;
    color: var(--muted);
    list-style: none;
  }
  li > span {
    display: inline-block;
    inline-size: 1.1em;
  }
  .met {
    color: var(--accent);
  }
</style>

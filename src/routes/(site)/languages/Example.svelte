<script lang="ts">
  import { createForm } from 'formwell';
  import { ErrorSummary, FormField } from 'formwell/components';
  import { languages } from './words.js';

  let lang: keyof typeof languages = $state('en');
  let received = $state('');
  const words = $derived(languages[lang]);

  const { form, submitted } = createForm({
    locale: () => words.locale,
    rules: {
      payee: 'required|minlen:3',
      amount: 'required|number|between:0.5,25000',
      due: 'date'
    },
    onSubmit(values) {
      received = JSON.stringify(values);
    }
  });
</script>

<label>
  Language
  <select bind:value={lang}>
    {#each Object.entries(languages) as [tag, { name }] (tag)}
      <option value={tag} lang={tag}>{name}</option>
    {/each}
  </select>
</label>

<form {@attach form} {lang} dir={lang === 'ar' ? 'rtl' : 'ltr'}>
  <ErrorSummary />
  <FormField for="payee" label={words.payee} autocomplete="off" />
  <FormField for="amount" label={words.amount} inputmode="decimal" autocomplete="off" />
  <FormField for="due" label={words.due} type="text" autocomplete="off" />
  <button>{words.send}</button>
  <p role="status">
    {#if $submitted}{words.sent} <code dir="ltr">{received}</code>{/if}
  </p>
</form>

<style>
  form {
    margin-block-start: 1.5rem;
  }
</style>

<script lang="ts">
  import { createForm } from 'formwell';
  import { FormField } from 'formwell/components';
  import { de } from 'formwell/locales';
  import { i18n } from './words.js';

  let language = $state('en');
  const t = $derived(i18n.getFixedT(language));

  const { form, result } = createForm({
    locale: () => (language === 'de' ? de : language),
    rules: { amount: 'required|number|min:5' },
    messages: { 'amount.min': ({ params: [least] }) => t('least', { least }) },
    onSubmit: (values) => JSON.stringify(values)
  });
</script>

<p>
  <select aria-label="Language" bind:value={language}>
    <option value="en">English</option>
    <option value="de" lang="de">Deutsch</option>
  </select>
</p>
<form method="post" lang={language} {@attach form}>
  <FormField for="amount" label={t('amount')} />
  <button>{t('give')}</button>
  <p role="status">{$result}</p>
</form>

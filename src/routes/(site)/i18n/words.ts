import { createInstance } from 'i18next';

export const i18n = createInstance();

i18n.init({
  resources: {
    en: { translation: { amount: 'Amount', give: 'Give', least: 'Give {{least}} or more' } },
    de: { translation: { amount: 'Betrag', give: 'Spenden', least: 'Bitte mindestens {{least}}' } }
  }
});

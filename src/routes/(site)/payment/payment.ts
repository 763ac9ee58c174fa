import cards from 'card-validator';
import { defineForm } from 'formwell';
import { electronicFormatIBAN, isValidIBAN } from 'ibantools';
import { isValidPhoneNumber } from 'libphonenumber-js';

export const payment = defineForm({
  validators: {
    phone: (text: string) => isValidPhoneNumber(text, 'GB'),
    iban: (text: string) => isValidIBAN(electronicFormatIBAN(text) ?? ''),
    card: (text: string) => cards.number(text).isValid
  },
  rules: {
    phone: 'optional|trim|phone',
    iban: 'required|trim|iban',
    card: 'required|secret|trim|card'
  },
  labels: { iban: 'IBAN', card: 'Card number' }
});

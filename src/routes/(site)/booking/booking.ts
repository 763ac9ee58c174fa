import { defineForm } from 'formwell';

export const definition = defineForm({
  rules: {
    arrival: 'required|date|min-date:today',
    departure: 'required|date|after:arrival',
    guests: 'required|integer:plain|between:1,6',
    name: 'required|trim',
    email: 'required|email',
    voucher: 'file|accept:image/*,.pdf|file-size-mb:0.4',
    terms: 'boolean|required'
  },
  messages: {
    'arrival.min-date': 'Arrival cannot be in the past',
    'departure.after': 'Departure must be after arrival',
    'terms.required': 'Accept the house rules to book'
  }
});

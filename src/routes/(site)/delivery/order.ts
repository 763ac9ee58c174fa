import { defineForm } from 'formwell';

export const order = defineForm({
  rules: {
    way: 'required|in:pickup,parcel',
    address: 'only-if:way,parcel',
    'address.street': 'required',
    'address.city': 'required'
  }
});

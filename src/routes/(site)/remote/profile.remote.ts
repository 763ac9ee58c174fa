import { command, query } from '$app/server';
import { defineForm } from 'formwell';
import { profile } from './profile.js';

const lookup = defineForm({ rules: { handle: 'required' } });

export const isTaken = query(lookup, ({ handle }) => handle === 'admin');

// The definition is the command's schema, so `values` are checked and typed.
export const saveProfile = command(profile, (values) => {
  if (['admin', 'late'].includes(values.handle)) {
    return { errors: { handle: 'Someone has just taken that name' } };
  }
  // An app would save the values here.
  return { welcome: `Welcome, ${values.handle}.` };
});

import { createForm, defineForm } from 'formwell';

declare module 'formwell' {
  interface DefaultValidators {
    inherited: true;
  }
}

createForm({ rules: { a: 'required|inherited' }, warn: { a: 'inherited:1' } });
// refused: unknown rule: inherted
createForm({ rules: { a: 'inherted' } });

// The server has no defaults.
// refused: unknown rule: inherited
defineForm({ rules: { a: 'inherited' } });

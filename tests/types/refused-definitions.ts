// Each comment is part of the compiler's message for the line below it.
import { defineForm } from 'formwell';
import { parseForm } from 'formwell/server';
import { z } from 'zod';

defineForm({
  rules: {
    password: 'required',
    // refused: unknown rule: requird
    email: 'requird|email',
    // refused: unknown rule: maxlength
    pet: 'pattern:/^(cat|dog)$/|maxlength:3',
    // refused: unknown rule: emial
    other: ['required', 'emial', (value) => !!value],
    // refused: unknown field: pasword
    confirm: 'match:pasword',
    // refused: unknown field: rows.*.gfit
    'rows.*.note': 'required-if:rows.*.gfit,yes',
    // refused: unknown field: strat
    end: 'date|after:strat',
    // refused: integer checks one value: give it to ids.*
    'ids[]': 'list|integer',
    // refused: a parameter is missing in: min
    age: 'integer|min',
    // refused: a quote is not closed in: in
    city: 'in:"Paris, Texas'
  }
});

// refused: unknown rule: availble
defineForm({ validators: { available: (value) => !!value }, rules: { name: 'availble' } });

// refused: 'emial' does not exist
defineForm({ rules: { email: 'email' }, labels: { emial: 'Address' } });

// refused: 'nmae' does not exist
defineForm({ validate: z.object({ name: z.string() }), labels: { nmae: 'Name' } });

// refused: 'nmae' does not exist
defineForm<{ name: string }>({ rules: { nmae: 'required' } });

// refused: 'emial' does not exist
defineForm({ rules: { email: 'email' }, validate: (values) => !!values.emial });

const posted = await parseForm(new FormData(), defineForm({ rules: { age: 'required|integer' } }));
// refused: 'aeg' does not exist
posted.reply({ aeg: 'Too young' });
// refused: 'aeg' does not exist
void posted.errors.aeg;
// refused: possibly 'undefined'
posted.values.age.toFixed();

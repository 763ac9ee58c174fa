// Each comment is part of the compiler's message for the line below it.
import { createForm, defineForm } from 'formwell';
import { z } from 'zod';

const signup = defineForm({ rules: { email: 'required|email', terms: 'boolean' } });
const { values, errors, touched, field, validate, setValues, setErrors } = createForm({
  ...signup
});

// refused: 'emial' does not exist
void values.current.emial;
// refused: 'emial' does not exist
void errors.current.emial;
// refused: 'emial' does not exist
void touched.current.emial;
// refused: '"emial"' is not assignable
field('emial');
// refused: '"emial"' is not assignable
validate(['terms', 'emial']);
// refused: 'emial' does not exist
setValues({ emial: '' });
// refused: 'emial' does not exist
setErrors({ emial: 'Taken' });
// refused: 'string' is not assignable to type 'boolean'
field('terms').value = 'yes';

// refused: 'emial' does not exist
createForm({ ...signup, initial: { emial: '' } });
// refused: 'string' is not assignable
createForm({ ...signup, initial: { terms: 'yes' } });
// refused: 'emial' does not exist
createForm({ ...signup, onSubmit: (values) => values.emial });
// refused: not assignable
createForm({ ...signup, onSubmit: (values: { email: number }) => values });
// refused: unknown field: emial
createForm({ ...signup, warn: { emial: 'maxlen:40' } });
// refused: unknown rule: maxlenn
createForm({ warn: { email: 'maxlenn:40' } });
// refused: unknown rule: requird
createForm({ rules: { email: 'requird' }, onSubmit: (values) => values });
// refused: 'onSubmitt' does not exist
createForm({ onSubmitt: () => {} });

// refused: 'nmae' does not exist
void createForm({ initial: { name: '' } }).errors.current.nmae;
// refused: 'nmae' does not exist
void createForm({ rules: { name: 'required' } }).errors.current.nmae;
// refused: 'nmae' does not exist
void createForm({ validate: z.object({ name: z.string() }) }).errors.current.nmae;
// refused: 'nmae' does not exist
void createForm<{ name: string }>().errors.current.nmae;

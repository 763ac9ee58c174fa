import { createForm, defineForm, type FieldName } from 'formwell';
import { exact } from './exact.js';

declare const nameOf: <Of>(of: Of) => FieldName<Of>;

const order = defineForm({ rules: { email: 'email', 'rows.*.qty': 'integer' } });
type Names = 'email' | 'rows' | `rows.${number}` | `rows.${number}.qty`;

exact(nameOf(order)).is<Names>();
exact(nameOf(createForm({ ...order }))).is<Names>();
exact(nameOf(createForm({ initial: { user: { city: '' } } }))).is<'user' | 'user.city'>();
exact(nameOf(createForm())).is<string>();
exact(nameOf(defineForm({}))).is<string>();

// refused: '"emial"' is not assignable
export const misspelt: FieldName<typeof order> = 'emial';

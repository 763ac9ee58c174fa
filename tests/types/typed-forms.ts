import {
  createForm,
  createList,
  createSteps,
  debounced,
  defineForm,
  post,
  type Field,
  type Form,
  type FormOptions,
  type Plugin
} from 'formwell';
import { z } from 'zod';
import { exact } from './exact.js';

interface Account {
  id: number;
  owner: { name: string };
}
declare const plugin: Plugin;
declare const name: string;
declare const index: number;
declare const save: (account: Account) => Promise<void>;

// With no types, any name is allowed.
const loose = createForm();
exact(loose.values.current).is<{ [name: string]: unknown }>();
exact(loose.errors.current.anything).is<string | undefined>();
exact(loose.field('any.thing')).is<Field>();
loose.setValues({} as Account);
exact(createForm({} as FormOptions).values.current.anything).is<unknown>();
exact(createForm({ initial: {}, onSubmit: save }).values.current.anything).is<unknown>();
exact(createForm({ initial: JSON.parse('{}') }).values.current.anything).is<unknown>();
createForm({
  validators: { free: debounced(async (value) => void exact(value).is<string>()) },
  warn: { anything: 'minlen:3|free' },
  onSubmit: (values) => exact(values).is<Record<string, unknown>>()
});

const signup = defineForm({
  validators: { free: (value) => !!value },
  rules: {
    email: 'required|email|free',
    age: 'required|integer',
    plan: 'required|in:solo,team',
    'rows.*.gift': 'boolean'
  }
});
const defined = createForm({
  ...signup,
  plugins: [plugin, (form) => ({ onChange: () => form.field('anything').reset() })],
  initial: () => ({ email: null, rows: [{ gift: true }] }),
  warn: { email: 'maxlen:40|free', 'rows.*.gift': (value) => !value },
  onChange: (values) => exact(values.age).is<string | number | null>(),
  onInvalid: (errors) => exact(errors.age).is<string | undefined>(),
  onSubmit(values, { setErrors, field }) {
    exact(values).is<{
      email: string;
      age: number;
      plan: 'solo' | 'team';
      rows: { gift: boolean }[];
    }>();
    exact(field('email').value).is<string>();
    setErrors({ email: 'Taken', '': 'Try again', [`rows.${index}.gift`]: 'Sold out' });
  }
});
exact(defined.field('rows[0][gift]').value).is<boolean>();
exact(defined.field(`rows.${index}.gift`).value).is<boolean>();
exact(defined.field(name).value).is<unknown>();
exact(defined.field(`${name}.gift`).value).is<unknown>();
exact(defined.errors.current[`rows.${index}.gift`]).is<string | undefined>();
defined.setValues({ age: 30, 'rows.0.gift': true, rows: [{}] });
defined.reset({ email: 'a@example.com' });
void [
  defined.validate(),
  defined.validate('age'),
  defined.validate(['age', 'rows']),
  defined.validate([name])
];
createForm({ ...signup, onSubmit: post() });

const inline = createForm({
  initial: { id: 7, count: 1, tags: [], photo: null, terms: false },
  rules: { count: 'min:1', price: ['required|number|even', (value) => value !== 13] },
  onSubmit: (values) => exact([values.count, values.price, values.id]).is<number[]>(),
  validators: { even: (value) => !!value }
});
exact(inline.values.current).is<{
  id: number;
  tags: unknown[];
  photo: unknown;
  terms: boolean;
  count: number;
  price: string | number | null;
}>();

declare const account: Account | undefined;
const edited = createForm({ initial: () => account, onSubmit: save });
exact(edited.field('owner.name').value).is<string>();

const profile = z.object({ plan: z.enum(['solo', 'team']), age: z.string().transform(Number) });
const checked = createForm({
  validate: [profile, (values) => values.plan !== 'team'],
  initial: () => ({ plan: 'solo' }),
  onSubmit: (values) => exact(values.age).is<number>()
});
exact(checked.values.current).is<{ plan: 'solo' | 'team'; age: string }>();

const given = createForm<Account>({
  initial: { id: 7 },
  rules: { 'owner.name': 'required' },
  validate: debounced((values) => void exact(values).is<Account>()),
  onSubmit: save
});
exact(given.field('id').value).is<number>();
exact(createForm(defineForm<Account>({})).field('id').value).is<number>();

const opened = createForm<Record<string, unknown>>({ initial: { id: 7 }, rules: { a: 'match:b' } });
exact(opened.errors.current.anything).is<string | undefined>();

interface Line {
  id: number;
  qty: number;
}
interface Order {
  id: number;
  tags: string[];
  lines: Line[];
}
declare const order: Order;
const ordered = createForm({
  ...defineForm({ rules: { tags: 'list', 'lines.*.qty': 'required|integer' } }),
  initial: () => order
});
ordered.reset(order);
ordered.setValues(order);

// A typed form goes wherever any form does.
export const forms: Form[] = [loose, defined, inline, edited, checked, given, opened];
export const fields: Field[] = [defined.field('age')];
export const named: Form<Account> = given;
export const annotated: Form = createForm({ rules: { a: 'required' } });
createList(defined, 'rows');
createSteps(defined, [['email'], ['age', 'rows']]);
plugin(given);
plugin(named);

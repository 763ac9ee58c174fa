import { debounced, defineForm, type Definition, type InputOf, type OutputOf } from 'formwell';
import { parseForm } from 'formwell/server';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { exact } from './exact.js';

declare const request: Request;
declare const output: <Options>(definition: Options) => OutputOf<Options>;
declare const input: <Options>(definition: Options) => InputOf<Options>;

const signup = defineForm({
  rules: { email: 'required|email', age: 'required|integer|min:18', terms: 'boolean|required' }
});
exact(output(signup)).is<{ email: string; age: number; terms: boolean }>();
exact(input(signup)).is<{ email: string; age: string | number | null; terms: boolean }>();
exact(signup['~standard'].types!.output).is<{ email: string; age: number; terms: boolean }>();
export const loose: Definition<unknown> = signup;

const posted = await parseForm(request, signup);
if (posted.valid) exact(posted.values.age).is<number>();
else exact(posted.values.age).is<number | undefined>();
if (!posted.valid) exact(posted.status).is<400 | 413 | 415>();
posted.reply({ email: 'Already in use', '': 'Try again' });

const kinds = output(
  defineForm({
    rules: {
      weight: 'number',
      height: 'optional | number:plain',
      code: 'digits:6',
      avatar: 'accept:image/*,.pdf',
      scan: 'required|file',
      photos: 'list|file-size-mb:2',
      'tags[]': 'list',
      plan: 'required|in:solo, team',
      size: 'in:s,m',
      days: 'list|in:mon,tue',
      stars: 'required|integer|in:1,2,3',
      city: 'required|in:"Paris, Texas",\'a|b\',Rome|maxlen:20',
      quote: 'required|in:"say \\"hi\\", ok",09:00',
      path: 'required|in:/home,/about',
      pet: 'pattern:/^(cat|number)[/|,]\\/\\d{2,4}$/i|required|in:cat',
      mixed: ['required', /^\d+$/, ['integer'], (value) => value !== 13],
      day: ['required', z.iso.date().transform((text) => new Date(text))],
      skipped: ['optional|number', z.number()],
      ids: 'list|minlen:1',
      'ids.*': 'required|integer',
      built: 'required|integer' as string
    }
  })
);
exact(kinds).is<{
  weight: number | null;
  height: number | null;
  code: string;
  avatar: File | null;
  scan: File;
  photos: File[];
  tags: string[];
  plan: 'solo' | 'team';
  size: 's' | 'm' | '';
  days: ('mon' | 'tue')[];
  stars: 1 | 2 | 3;
  city: 'Paris, Texas' | 'a|b' | 'Rome';
  quote: 'say "hi", ok' | '09:00';
  path: '/home' | '/about';
  pet: 'cat';
  mixed: number;
  day: Date;
  skipped: number | null;
  ids: number[];
  built: unknown;
}>();

const order = defineForm({
  rules: {
    'address.city': 'required',
    'address[zip]': 'digits:5',
    rows: 'minlen:1',
    'rows.*.qty': 'required|integer',
    'rows[*][gift]': 'boolean',
    'rows.*.note': 'required-if:rows.*.gift',
    'rows.*.sizes.*': 'number',
    from: 'date|min-date:today|after:2020-01-01',
    to: 'date|after:from'
  },
  labels: { 'rows.*.qty': 'Quantity', 'rows.0.note': 'First note', address: 'Address' },
  validate: (values) => {
    exact(values.rows[0].qty).is<number>();
  }
});
exact(output(order)).is<{
  address: { city: string; zip: string };
  rows: { qty: number; gift: boolean; note: string; sizes: (number | null)[] }[];
  from: string;
  to: string;
}>();
(await parseForm(request, order)).reply({ 'rows.3.qty': 'Sold out', address: { city: 'Unknown' } });

const withValidators = defineForm({
  validators: {
    available: debounced(async (value, { signal }) => {
      exact(value).is<string>();
      return !signal.aborted;
    }),
    even: (value: number) => value % 2 === 0,
    integer: (value, { params }) => value !== params[0]
  },
  rules: { name: 'required|available', count: 'required|number|even', replaced: 'integer:x' }
});
exact(output(withValidators)).is<{ name: string; count: number; replaced: string }>();

const profile = z.object({ name: z.string(), age: z.string().transform(Number) });
exact(output(defineForm({ validate: profile }))).is<{ name: string; age: number }>();
exact(input(defineForm({ validate: profile }))).is<{ name: string; age: string }>();
exact(output(defineForm({ validate: type({ name: 'string' }) }))).is<{ name: string }>();

const mixed = defineForm({
  rules: { news: 'boolean', again: 'match:name' },
  validate: [profile, v.object({ nick: v.string() }), (values) => values.nick !== values.again]
});
exact(output(mixed)).is<{
  news: boolean;
  again: string;
  name: string;
  age: number;
  nick: string;
}>();

interface Account {
  id: number;
  owner: { name: string };
}
const account = defineForm<Account>({
  rules: { id: 'required|integer', 'owner.name': 'required|known' },
  validators: { known: (value) => value !== 'nobody' },
  validate: ({ id }) => id > 0
});
exact(output(account)).is<Account>();

const changed = await parseForm(request, { ...signup, rules: { ...signup.rules, more: 'list' } });
if (changed.valid)
  exact([changed.values.more, changed.values.age] as const).is<readonly [string[], number]>();

declare const builtRules: Record<string, string>;
const anything = await parseForm(request, defineForm({ rules: builtRules, labels: { x: 'X' } }));
exact(anything.values.whatever).is<unknown>();
anything.reply({ whatever: 'No' });

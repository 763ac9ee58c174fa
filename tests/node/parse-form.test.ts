import { debounced, defineForm } from 'formwell';
import { de } from 'formwell/locales';
import { parseForm } from 'formwell/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { formDataOf, JSON_TYPE, postOf } from '../support/requests.js';

const query = (text) => new URLSearchParams(text);
const check = (rules, text) => parseForm(query(text), defineForm({ rules }));
const failures = ({ issues }) => issues.map(({ name, rule }) => `${name}:${rule}`);

const signup = defineForm({
  id: 'signup',
  rules: { email: 'required|email', age: 'required|integer|min:18', terms: 'boolean|required' }
});

afterEach(() => vi.restoreAllMocks());

describe('sources', () => {
  const text = 'email=+ann%40example.com&age=30&terms=on&admin=1';
  const object = { email: ' ann@example.com', age: 30, terms: true, admin: 1 };

  test.each([
    ['a form-encoded request', () => postOf(query(text))],
    ['a multipart request', () => postOf(formDataOf(query(text)))],
    ['a JSON request', () => postOf(JSON.stringify(object), JSON_TYPE)],
    ['a JSON-based type', () => postOf(JSON.stringify(object), 'Application/Merge-Patch+JSON')],
    ['the query of a GET', () => new Request(`http://localhost/?${text}`)],
    ['form data', () => formDataOf(query(text))],
    ['search parameters', () => query(text)],
    ['a plain object', () => Object.freeze(object)]
  ])('%s gives the converted values that the rules name', async (_, source) => {
    const { valid, status, values } = await parseForm(source(), signup);
    expect([valid, status]).toEqual([true, 200]);
    expect(values).toEqual({ email: 'ann@example.com', age: 30, terms: true });
  });

  test('a failed post lists its issues, and holds only the values that passed', async () => {
    const posted = await parseForm(query('email=ann@example.com&age=9'), signup);
    expect(posted).toMatchObject({ valid: false, status: 400, formError: undefined });
    expect(posted.values).toStrictEqual({ email: 'ann@example.com' });
    expect(posted.errors).toEqual({ age: 'Age must be at least 18', terms: 'Terms is required' });
    expect(posted.issues[0]).toEqual({ name: 'age', rule: 'min', message: posted.errors.age });
  });
});

describe('shapes', () => {
  test('an absent field is an empty one', async () => {
    const rules = { a: '', n: 'number', b: 'boolean', l: 'list', f: 'file', 'g.x': '', 'r.*': '' };
    const { values } = await check(rules, '');
    expect(values).toEqual({ a: '', n: null, b: false, l: [], f: null, g: { x: '' }, r: [] });
  });

  test.each([
    ['b=on', true],
    ['b=false', false],
    ['b=0&b=1', true],
    ['b=1&b=0', false]
  ])('the checkbox %s is %s', async (text, b) => {
    expect((await check({ b: 'boolean' }, text)).values).toEqual({ b });
  });

  test.each(['t=a&t=b', 't[]=a&t[]=b', 't.1=b&t[0]=a', 't=a&t[]=b', 't.2=a&t.7=b'])(
    '%s is a list',
    async (text) => expect((await check({ t: 'list' }, text)).values).toEqual({ t: ['a', 'b'] })
  );

  test.each([
    [{ a: 'required' }, 'a=1&a=2', 'a:shape-single'],
    [{ a: 'required' }, 'a[]=1', 'a:shape-single'],
    [{ 'a.b': '' }, 'a.b=1&a[b]=2', 'a.b:shape-single'],
    [{ a: () => true }, 'a[$ne]=1', 'a:shape-text'],
    [{ a: 'list' }, 'a.0.x=1', 'a:shape-text'],
    [{ a: 'boolean' }, 'a.x=1', 'a:shape-text'],
    [{ 'a.b': '' }, 'a=1', 'a:shape-group'],
    [{ 'a.*.b': '' }, 'a.x.b=1', 'a:shape-list'],
    [{ 'a.*.b': '' }, 'a.4294967294.b=1', 'a:shape-list']
  ])('under %o, %s fails as %s', async (rules, text, failure) => {
    const posted = await check(rules, text);
    expect(failures(posted)).toEqual([failure]);
    expect(JSON.stringify(posted.values)).not.toContain('1');
  });

  test('only an upload field takes a file, and it takes nothing else', async () => {
    const file = new File(['x'], 'a.png', { type: 'image/png' });
    const uploads = defineForm({ rules: { name: '', one: 'accept:image/*', many: 'list|file' } });
    const sent = await parseForm({ one: file, many: file }, uploads);
    expect(sent.values).toEqual({ name: '', one: file, many: [file] });
    expect(failures(await parseForm({ name: file }, uploads))).toEqual(['name:shape-text']);
    const { errors } = await parseForm(postOf(query('one=a.png&many=')), uploads);
    expect(errors).toEqual({ one: expect.stringContaining('multipart/form-data') });
  });

  test('JSON numbers are text where text is due, and its keys may be field names', async () => {
    const form = defineForm({ rules: { code: 'required', 'rows.*.qty': 'number' }, locale: 'de' });
    const { values } = await parseForm({ code: 7, 'rows[0][qty]': 1.234 }, form);
    expect(values).toEqual({ code: '7', rows: [{ qty: 1.234 }] });
  });

  test('every row that is present is checked, under its own number', async () => {
    const rules = { rows: 'minlen:3', 'rows.*.qty': 'required|distinct', 'rows.2.qty': 'max:1' };
    const posted = await check(rules, 'rows.0.qty=2&rows.2.qty=3&rows.3.x=&rows.5.qty=2');
    expect(failures(posted)).toEqual([
      'rows.2.qty:max',
      'rows.3.qty:required',
      'rows.5.qty:distinct'
    ]);
    expect(failures(await check(rules, 'rows.2.qty=1'))).toEqual(['rows:minlen']);
  });

  test('a gap between rows stays a gap, as in the browser', async () => {
    const { values } = await check({ 'rows.*.qty': 'required' }, 'rows.0.qty=1&rows.2.qty=2');
    expect(Object.keys(values.rows)).toEqual(['0', '2']);
  });

  test('rows may be numbered by ids if a schema of their own says so', async () => {
    const rules = { qty: z.record(z.string(), z.string()), 'qty.*': 'integer' };
    expect((await check(rules, 'qty[48213]=2')).values).toEqual({ qty: { 48213: 2 } });
  });
});

describe('validators', () => {
  test('they get the converted value, and the other fields as they were entered', async () => {
    const seen = [];
    const form = defineForm({
      validators: { spy: debounced(async (...call) => void seen.push(call), 60_000) },
      rules: { 'rows.*.qty': 'integer|spy:x', 'rows.*.gift': 'boolean', size: 'integer' },
      labels: { 'rows.*.qty': 'Quantity' }
    });
    await parseForm(query('rows.0.qty=2&size=5'), form, { meta: { user: 7 } });
    const [[value, context], ...others] = seen;
    expect([value, context.get('rows[*][gift]'), context.values.size]).toEqual([2, false, '5']);
    expect(context).toMatchObject({ name: 'rows.0.qty', label: 'Quantity', params: ['x'] });
    expect(context).toMatchObject({ meta: { user: 7 }, dirty: true, submitting: true });
    expect(others).toEqual([]);
  });

  test('they cannot change the values', async () => {
    function meddle(tags, { get }) {
      tags.push('b');
      get('tags').push('c');
    }
    const form = defineForm({
      rules: { tags: 'list', other: ['list', (_, context) => meddle([], context)] },
      validate: (values, context) => meddle(values.tags, context)
    });
    const posted = await parseForm(query('tags=a'), form);
    expect([posted.values.tags, posted.reply().values.tags]).toEqual([['a'], ['a']]);
  });

  test('with `all`, they run side by side', async () => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const rules = { a: ['all', () => released.then(() => 'One'), async () => (release(), 'Two')] };
    const { issues } = await check(rules, '');
    expect(issues.map(({ message }) => message)).toEqual(['One', 'Two']);
  });

  test('one that throws or hangs fails as unchecked', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    let signal;
    const rules = {
      a: () => Promise.reject(new Error('Down')),
      b: (_, context) => new Promise(() => (signal = context.signal))
    };
    const posted = await parseForm({}, defineForm({ rules, timeout: 1 }));
    expect(failures(posted)).toEqual(['a:unchecked', 'b:unchecked']);
    expect([signal.aborted, logged.mock.calls.length]).toEqual([true, 2]);
  });
});

describe('form-level checks', () => {
  test('they run on converted values even if a field failed, whose own message wins', async () => {
    const form = defineForm({
      rules: { a: 'integer', b: 'required' },
      validate: [({ a }) => ({ b: `Next to ${typeof a}` }), () => false]
    });
    const posted = await parseForm({ a: '1' }, form);
    expect(posted.issues.map(({ message }) => message)).toEqual([
      'B is required',
      'Next to number',
      'The form is not valid'
    ]);
    expect([posted.errors.b, posted.formError]).toEqual(['B is required', 'The form is not valid']);
  });

  test('a schema alone gets the whole body, and gives the values', async () => {
    const validate = z.object({ age: z.coerce.number().min(18), tags: z.array(z.string()) });
    const form = defineForm({ validate });
    const passed = await parseForm(query('age=30&tags[]=a&admin=1'), form);
    expect(passed.values).toEqual({ age: 30, tags: ['a'] });
    const failed = await parseForm(query('age=9&tags[]=a'), form);
    expect([failures(failed), failed.values]).toEqual([['age:schema'], {}]);
  });

  test('outputs merge, and what the rules name is put back', async () => {
    const form = defineForm({
      rules: { news: 'boolean', 'rows.*.qty': 'integer' },
      validate: [
        z.object({ a: z.object({ x: z.string() }), rows: z.array(z.object({ id: z.string() })) }),
        z.object({ a: z.object({ y: z.coerce.number() }) })
      ]
    });
    const { values } = await parseForm(query('a.x=1&a.y=2&a.z=3&rows.0.id=k&rows.0.qty=4'), form);
    expect(values).toEqual({ a: { x: '1', y: 2 }, rows: [{ id: 'k', qty: 4 }], news: false });
  });

  test('a value that failed its rules does not come back through a schema', async () => {
    const form = defineForm({ rules: { a: 'email' }, validate: z.object({ a: z.string() }) });
    expect((await parseForm({ a: 'nobody' }, form)).values).toEqual({});
  });
});

describe('definitions', () => {
  test('a mistake in a rule throws at once', () => {
    expect(() => defineForm({ rules: { email: 'requird' } })).toThrow(/requird.*email.*required/);
  });

  test('a changed copy is checked by its own options, and leaves the original alone', async () => {
    const form = defineForm({ validators: { free: () => true }, rules: { a: 'required|free' } });
    const taken = await parseForm({ a: 'x' }, { ...form, validators: { free: () => 'Taken' } });
    const german = await parseForm({}, { ...form, locale: de, labels: { a: 'Ort' } });
    const other = await parseForm({ a: 'x' }, { ...form, rules: { b: 'list' } });
    expect(taken.errors).toEqual({ a: 'Taken' });
    expect(german.errors.a).toBe(de.messages.required.replace('{label}', 'Ort'));
    expect(other.values).toEqual({ b: [] });
    expect((await parseForm({ a: 'x' }, form)).valid).toBe(true);
  });

  test('posts that overlap share nothing', async () => {
    const rules = { 'rows.*': ['distinct', async (value) => value !== 'bad'] };
    const form = defineForm({ rules });
    const posts = ['rows=a&rows=a', 'rows=a&rows=b', 'rows=bad'].map((text) =>
      parseForm(query(text), form)
    );
    const results = (await Promise.all(posts)).map(failures);
    expect(results).toEqual([['rows.1:distinct'], [], ['rows.0:custom']]);
  });

  test('a definition is a Standard Schema, which waits only for async validators', async () => {
    const form = { ...defineForm({ rules: { 'rows.*.qty': 'required|integer' } }) };
    const { validate } = form['~standard'];
    expect(validate({ rows: [{ qty: '2', x: 1 }] })).toEqual({ value: { rows: [{ qty: 2 }] } });
    expect(validate({ rows: [{}] })).toEqual({
      issues: [{ message: 'Qty is required', path: ['rows', 0, 'qty'] }]
    });
    expect(validate('text').issues).toEqual([
      { message: 'The form must be a group of fields', path: [] }
    ]);
    const slow = defineForm({ rules: { a: async () => 'No' } });
    await expect(slow['~standard'].validate({})).resolves.toHaveProperty('issues.0.message', 'No');
  });
});

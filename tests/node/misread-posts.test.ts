import { jsonSchema } from 'formwell/json-schema';
import { fromSchema } from 'formwell/schema';
import { parseForm } from 'formwell/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, part, postOf, URLENCODED } from '../support/requests.js';

const form = (rules, body, options = {}) =>
  parseForm(postOf(body, URLENCODED), { rules, ...options });
const json = (rules, body, options = {}) =>
  parseForm(postOf(body, JSON_TYPE), { rules, ...options });
const ruleOf = ({ issues }) => issues.map(({ rule }) => rule).join();

describe('names', () => {
  const rules = { 'rows.*.n': '', 'user.name': '', 'user.home.city': '', tags: 'list' };

  test.each(
    `rows[][n] rows[].n rows..n rows.[0].n rows[0]n rows[0][n rows.0.n. [rows][0][n] user['name']
    user["name"] user[+name] user%255Bname%255D tags[][] tags+ ?tags amp;tags`.split(/\s+/)
  )('%s, which the rules would miss, is refused', async (name) => {
    const posted = await form(rules, `${name}=a&${name}=b`);
    expect([posted.status, ruleOf(posted)]).toEqual([400, 'bad-spelling']);
    expect(posted.formError).toMatch(/"(rows|user|tags)/);
  });

  test('so is a dotted key inside JSON, and such rows for a schema', async () => {
    expect(ruleOf(await json(rules, '{"user":{"home.city":"a"}}'))).toBe('bad-spelling');
    const validate = z.object({ rows: z.array(z.unknown()).optional() });
    expect(ruleOf(await form({}, 'rows[][n]=a', { validate }))).toBe('bad-spelling');
  });

  test.each([
    'other[][n]=a',
    'user[][age]=1',
    'utm=1&utm.x=2',
    'utm[x]=2&utm=1',
    'user.x=1&user.x.y=2'
  ])('%s, which no rule reads, is ignored', async (text) => {
    const { valid, values } = await form(rules, `${text}&user.name=Ann`);
    expect([valid, values.user.name]).toEqual([true, 'Ann']);
  });

  test('a clash is refused if a condition or a schema reads the name', async () => {
    const text = 'a=1&utm=1&utm.x=2';
    const withSchema = (shape) => form({}, text, { validate: z.object(shape) });
    expect(ruleOf(await form({ a: 'required-if:utm.x' }, text))).toBe('bad-name');
    expect(ruleOf(await withSchema({ utm: z.string() }))).toBe('bad-name');
    expect(ruleOf(await withSchema({ utm: z.object({}) }))).toBe('bad-name');
    expect((await withSchema({ a: z.string() })).values).toEqual({ a: '1' });
  });
});

describe('with a schema that tells its fields', () => {
  const definition = fromSchema(
    z.object({
      rows: z.array(z.object({ n: z.string() })),
      user: z.object({ name: z.string() }).optional(),
      plan: z.enum(['x', 'y']).optional(),
      id: z.bigint().optional(),
      price: z.number().optional()
    })
  );
  const send = (body, type = URLENCODED) => parseForm(postOf(body, type), definition);

  test.each(['rows[][n]', 'rows[0]n', 'rows..n', "user['name']", 'user[+name]', 'plan+', '?plan'])(
    '%s, which it would miss, is refused',
    async (name) => expect(ruleOf(await send(`${name}=x`))).toBe('bad-spelling')
  );

  test.each([
    ['other[][n]=a&other+name=b', {}],
    ['plan=&plan=x', { plan: 'x' }],
    ['price=%E2%80%8B&user.name=%E2%80%8B', {}]
  ])('%s is read', async (text, values) => {
    expect((await send(text)).values).toEqual({ rows: [], ...values });
  });

  test('a JSON number keeps its digits where text or a bigint is due', async () => {
    const rows = '"rows":[{"n":0.12345678901234567890123}],"price":1.10';
    const expected = { rows: [{ n: '0.12345678901234567890123' }], price: 1.1 };
    expect((await send(`{${rows},"id":9007199254740993}`, JSON_TYPE)).values).toEqual({
      ...expected,
      id: 9007199254740993n
    });
    const row = { type: 'object', properties: { n: { type: 'string' } } };
    const validate = jsonSchema({
      properties: { rows: { type: 'array', items: row }, price: { type: 'number' } }
    });
    expect((await json({}, `{${rows}}`, { validate })).values).toEqual(expected);
  });
});

describe('the blank filler before a group', () => {
  test.each([
    [{ tags: 'list|required' }, 'tags[]='],
    [{ tags: 'required|list' }, 'tags=&tags=+'],
    [{ tags: 'list|minlen:2' }, 'tags[]=&tags[]=a'],
    [{ tags: 'minlen:1', 'tags.*': 'integer' }, 'tags[]=']
  ])('is no item under %o', async (rules, text) => {
    expect(Object.keys((await form(rules, text)).errors)).toEqual(['tags']);
  });

  test.each([
    [{ a: 'list|in:x,y' }, 'a[]=&a[]=x', ['x']],
    [{ a: 'list' }, 'a[]=', []],
    [{ a: 'required|in:x,y' }, 'a=&a=x', 'x'],
    [{ a: 'yes-no' }, 'a=&a=no', false],
    [{ 'a.*.n': '' }, 'a=&a[0][n]=x', [{ n: 'x' }]],
    [{ 'a.*': '' }, 'a[]=&a[]=x', ['', 'x']]
  ])('under %o, %s gives %j', async (rules, text, a) => {
    expect((await form(rules, text)).values).toEqual({ a });
  });
});

describe('JSON', () => {
  test.each(['0.12345678901234567890123', '0.10000000000000000001', '1.10', '1e3', '-0', '1E-400'])(
    '%s keeps its digits where text is due, and is a number elsewhere',
    async (digits) => {
      const rules = { a: '', l: 'list', 'r.*.t': '', n: 'number', s: z.number(), q: '' };
      const body = `{"q":"\\\\\\" 1.0","a":$,"l":[$],"r[0]":{"t":$},"n":$,"s":$}`;
      const { values } = await json(rules, body.replaceAll('$', digits), { locale: 'de' });
      expect(values).toMatchObject({ a: digits, l: [digits], r: [{ t: digits }], q: '\\" 1.0' });
      expect([values.n + 0, values.s + 0]).toEqual([+digits + 0, +digits + 0]);
    }
  );

  test('a fraction that rounds away is no integer', async () => {
    expect(ruleOf(await json({ a: 'integer' }, '{"a":1.00000000000000000001}'))).toBe('integer');
    expect((await json({ a: 'integer' }, '{"a":1.000}')).values).toEqual({ a: 1 });
  });

  test.each([
    ['', { a: 'false' }, ''],
    ['required|in:true,false', { a: 'false' }, ''],
    ['number', {}, 'number'],
    ['required', {}, 'required'],
    ['required-if:b', {}, 'shape-text']
  ])('false under %j gives %j', async (a, values, rule) => {
    const posted = await json({ a }, '{"a":false}');
    expect([posted.values, ruleOf(posted)]).toEqual([values, rule]);
  });
});

test.each([
  ['JSON', '{"a":"1"}'],
  ['JSON', '\n[{"a":"b=c&d"}]'],
  ['JSON', encodeURIComponent('{"a":"1"}')],
  ['JSON', JSON.stringify('{"a":"1"}')],
  ['multipart/form-data', part('a', '1')],
  ['XML', '<?xml version="1.0"?><a>1</a>'],
  ['an object', String({})]
])('%s that is sent as a form is refused', async (format, body) => {
  const { status, formError } = await form({ a: '' }, body);
  expect(status).toBe(415);
  expect(formError).toContain(`content type "${URLENCODED}", but it is ${format}`);
});

describe('sources', () => {
  const definition = { rules: { a: 'integer', url: '', request: '' } };
  const url = new URL('http://localhost/?a=1&page=2');

  test.each([
    ['a URL', () => url],
    ['the event of a post', () => ({ url, request: postOf('a=1', URLENCODED), route: {} })],
    ['the event of a GET', () => ({ url, request: new Request(url), route: {} })],
    ['the event of a universal load', () => ({ url, params: {}, route: { id: '/' } })]
  ])('%s is read', async (_, source) => {
    expect((await parseForm(source(), definition)).values).toEqual({ a: 1, url: '', request: '' });
  });

  test('fields named request and url are only fields', async () => {
    const values = { a: 1, url: 'u', request: 'r' };
    expect((await parseForm({ ...values, route: 'x' }, definition)).values).toEqual(values);
  });

  test('the file rules take a lazy file', async () => {
    class LazyFile {
      name = 'a.png';
      type = 'image/png';
      size = 2 * 1024 ** 2;
      arrayBuffer = async () => new ArrayBuffer(0);
    }
    // This is how SvelteKit hands one to a remote form.
    const disguised = new Proxy(new LazyFile(), { getPrototypeOf: () => File.prototype });
    for (const pic of [new LazyFile(), disguised]) {
      const check = (rules) => parseForm({ pic }, { rules: { pic: rules } });
      expect((await check('required|accept:image/*')).values.pic).toBe(pic);
      expect(ruleOf(await check('list|file-size-mb:1'))).toBe('file-size-mb');
    }
  });
});

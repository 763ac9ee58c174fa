import { defineForm } from 'formwell';
import { fr } from 'formwell/locales';
import { parseForm } from 'formwell/server';
import { describe, expect, test } from 'vitest';
import {
  bytesOf,
  formDataOf,
  inPieces,
  JSON_TYPE,
  MULTIPART,
  part,
  postOf,
  URLENCODED
} from '../support/requests.js';

const form = defineForm({ rules: { name: '' } });
const END = '--XyZ--\r\n';
const BOM = '\xef\xbb\xbf';

describe('text', () => {
  test.each([
    ['a byte-order mark', `${BOM}name=Zo%C3%AB`, URLENCODED, 'Zoë'],
    ['a byte-order mark before JSON', `${BOM}{"name":"Zo\xc3\xab"}`, JSON_TYPE, 'Zoë'],
    ['a byte-order mark before parts', BOM + part('name', 'Zo\xc3\xab') + END, MULTIPART, 'Zoë'],
    ['a mark against the header', `${BOM}name=%C3%AB`, `${URLENCODED};charset=latin1`, 'ë'],
    ['a declared code page', 'name=Zo%EB+%80', `${URLENCODED}; Charset="ISO-8859-1"`, 'Zoë €'],
    ['JSON in a code page', '{"name":"Zo\xeb"}', `${JSON_TYPE};charset=windows-1252`, 'Zoë'],
    ['CRLF', 'name=a%0D%0Ab%0Dc', URLENCODED, 'a\nb\nc'],
    ['CRLF in a part', part('name', 'a\r\nb') + END, MULTIPART, 'a\nb'],
    ['a line break after the body', 'name=a\r\n', URLENCODED, 'a'],
    ['stray signs', '&&name=100%+=%zz%4&', URLENCODED, '100% =%zz%4'],
    ['a typed replacement character', part('name', '\xef\xbf\xbd') + END, MULTIPART, '\ufffd']
  ])('%s is read as it was meant', async (_, body, type, name) => {
    expect((await parseForm(postOf(bytesOf(body), type), form)).values).toEqual({ name });
  });

  test('every line break of a long text is one', async () => {
    const { values } = await parseForm({ name: 'x' + '\r\n'.repeat(100_000) }, form);
    expect(values.name.length).toBe(100_001);
  });

  test('the empty part of a file input is no file', async () => {
    const empty = (name) =>
      part(name, '', '; filename=""\r\nContent-Type: application/octet-stream');
    const body = empty('one') + empty('many') + part('many', '', '; filename="empty.txt"') + END;
    const uploads = defineForm({ rules: { one: 'file', many: 'list|file' } });
    const { values } = await parseForm(postOf(body, MULTIPART), uploads);
    expect([values.one, values.many.map(({ name }) => name)]).toEqual([null, ['empty.txt']]);
  });
});

describe('refusals', () => {
  test.each([
    [415, '"text/plain"', 'name=a', 'text/plain'],
    [415, 'content type', 'name=a', undefined],
    [415, '"klingon"', 'name=a', `${URLENCODED};charset=klingon`],
    [415, 'UTF-16', '\xff\xfe{\0}\0', JSON_TYPE],
    [415, 'UTF-16', 'n\0=\0', URLENCODED],
    [400, 'not valid UTF-8', 'name=Zo%EB', URLENCODED],
    [400, 'not valid UTF-8', '{"name":"Zo\xeb"}', JSON_TYPE],
    [400, 'not valid UTF-8', part('name', 'Zo\xeb') + END, MULTIPART],
    [400, 'not valid JSON', '{"name":"a"', JSON_TYPE],
    [400, 'not valid JSON', '', JSON_TYPE],
    [400, 'an object', '["a"]', JSON_TYPE],
    [400, 'an object', 'null', JSON_TYPE],
    [400, 'multipart', part('name', 'a'), MULTIPART],
    [400, 'multipart', part('name', 'a') + END, 'multipart/form-data'],
    [400, '"name" is used both', 'name=1&name.b=2', URLENCODED],
    [400, '"name" is used both', 'name[b]=2&name=1', URLENCODED],
    [400, '"name" is used both', '{"name":{"b":1},"name[]":2}', JSON_TYPE],
    [413, '1000 characters', `${'a'.repeat(1001)}=1`, URLENCODED],
    [413, '16 levels', `a${'[a]'.repeat(16)}=1`, URLENCODED],
    [413, '20000 fields', 'a.9999=&b.9999=&c.9999=', URLENCODED]
  ])('%i: %s (case %#)', async (status, words, body, type) => {
    const posted = await parseForm(postOf(bytesOf(body), type), form);
    expect(posted).toMatchObject({ valid: false, status, values: {} });
    expect(posted.formError).toContain(words);
    expect(posted.reply()).toEqual({ values: {}, errors: {}, formError: posted.formError });
  });

  test('a compressed body is named as such', async () => {
    const posted = await parseForm(postOf('x', JSON_TYPE, { 'content-encoding': 'gzip' }), form);
    expect([posted.status, posted.formError]).toEqual([415, expect.stringContaining('"gzip"')]);
  });

  test('a body that was already read is named as such', async () => {
    const request = postOf('name=a', URLENCODED);
    await request.formData();
    expect((await parseForm(request, form)).formError).toContain('already read');
  });

  test.each([
    [new Error('aborted'), 400, 'did not arrive in full'],
    [Object.assign(new Error('Payload Too Large'), { status: 413 }), 413, 'the server accepts']
  ])('a body that ends in %s gives %i', async (cause, status, words) => {
    const body = new ReadableStream({
      start: (stream) => stream.enqueue(bytesOf('name=hal')),
      pull: (stream) => stream.error(cause)
    });
    const posted = await parseForm(postOf(body, URLENCODED), form);
    expect([posted.status, posted.formError]).toEqual([status, expect.stringContaining(words)]);
  });

  test('a size is written with its unit, in the language of the form', async () => {
    const tooLarge = () => postOf('name=a', URLENCODED, { 'content-length': '999999999' });
    const english = await parseForm(tooLarge(), form);
    const french = await parseForm(
      tooLarge(),
      { ...form, locale: fr },
      { limits: { bytes: 1536 } }
    );
    expect(english.formError).toBe('The form is larger than the limit of 32 MB');
    expect(french.formError).toMatch(/formulaire.+1,5\sko/);
  });

  test('`messages` rewords a refusal', async () => {
    const worded = { ...form, messages: { 'limit-bytes': 'At most {0}, please' } };
    const posted = await parseForm(postOf('name=abc', URLENCODED), worded, {
      limits: { bytes: 7 }
    });
    expect(posted.formError).toBe('At most 7 bytes, please');
  });
});

describe('limits', () => {
  test.each([
    ['limit-bytes', URLENCODED, 'name=', 'x'],
    ['limit-fields', URLENCODED, '', 'a=1&'],
    ['limit-fields', JSON_TYPE, '{"a":[', '{},'],
    ['limit-depth', JSON_TYPE, '{"a":', '['],
    ['limit-fields', MULTIPART, '', part('a', '1')],
    ['limit-headers', MULTIPART, '--XyZ\r\n', 'a: b\r\n']
  ])('an endless body stops at %s as %s', async (rule, type, start, repeated) => {
    const piece = bytesOf(repeated.repeat(1000));
    let sent = 0;
    const body = new ReadableStream({
      start: (stream) => stream.enqueue(bytesOf(start)),
      pull: (stream) => ((sent += piece.length), stream.enqueue(piece))
    });
    const posted = await parseForm(postOf(body, type), form, { limits: { bytes: 2_000_000 } });
    expect([posted.status, posted.issues[0].rule]).toEqual([413, rule]);
    expect(sent).toBeLessThan(2_010_000);
  });

  test('a declared length past the limit is refused unread', async () => {
    const request = postOf('name=a', URLENCODED, { 'content-length': String(2 ** 25 + 1) });
    expect([(await parseForm(request, form)).status, request.bodyUsed]).toEqual([413, false]);
  });

  const entries = [
    ['name', '"a,[{\\'],
    ['rows.1.x', '&'],
    ['rows.0.x', '\r\n--']
  ];
  const json = JSON.stringify({ name: '"a,[{\\', rows: [{ x: '&' }, { x: [] }] });

  test.each([
    ['form encoding', URLENCODED, String(new URLSearchParams(entries))],
    ['multipart', MULTIPART, entries.map(([name, text]) => part(name, text)).join('') + END],
    ['JSON', JSON_TYPE, json]
  ])('%s may reach each limit but not pass it, however it is cut up', async (_, type, body) => {
    const exact = { bytes: body.length, fields: 3, depth: 3 };
    const statusWith = async (limits) =>
      (await parseForm(postOf(inPieces(bytesOf(body), 1), type), form, { limits })).status;
    expect(await statusWith(exact)).toBe(200);
    for (const name in exact) expect(await statusWith({ [name]: exact[name] - 1 })).toBe(413);
  });

  test('data that was already parsed has limits too', async () => {
    const cycle = {};
    cycle.self = cycle;
    const many = formDataOf(Array.from({ length: 20_001 }, () => ['a', '']));
    for (const source of [cycle, many, { a: new Array(2 ** 30) }]) {
      expect((await parseForm(source, form)).status).toBe(413);
    }
  });

  test('an empty row counts as every field that the rules give it', async () => {
    const table = defineForm({ rules: { 'rows.*.a': '', 'rows.*.b.c': '', 'rows.*.tags.*': '' } });
    const statusOf = async (rows) =>
      (await parseForm({ rows }, table, { limits: { fields: 6 } })).status;
    expect(await statusOf([{}, {}, {}])).toBe(200);
    expect(await statusOf([{}, {}, { tags: ['a'] }])).toBe(413);
  });

  test.each([
    ['text', 'x'.repeat(1_000_000)],
    ['list', Array(9000).fill('x')]
  ])('a huge %s may be read by a few rows, but not by thousands', async (_, plan) => {
    const rules = { 'rows.*.note': 'required-if:plan,team' };
    const post = (rows) => parseForm({ plan, rows: Array(rows).fill({}) }, { rules });
    expect((await post(5)).valid).toBe(true);
    expect(await post(9000)).toMatchObject({ status: 413, issues: [{ rule: 'limit-reads' }] });
  });

  test('a limit that is no number throws, rather than limit nothing', async () => {
    await expect(parseForm({}, form, { limits: { bytes: NaN } })).rejects.toThrow('limits.bytes');
  });

  test('a full form of rows is checked, with one copy of the values for its validators', async () => {
    const copies = new Set();
    const rules = { 'rows.*.id': ['distinct', (_, { values }) => void copies.add(values)] };
    const rows = Array.from({ length: 20_000 }, (_, id) => ({ id: id % 19_999 }));
    const { errors } = await parseForm({ rows }, defineForm({ rules }));
    expect([Object.keys(errors), copies.size]).toEqual([['rows.19999.id'], 1]);
  });
});

test("a prototype's names are ordinary fields, and `__proto__` is dropped", async () => {
  const body =
    '{"__proto__":{"x":1},"a":{"__proto__":{"x":1}},"b[__proto__][x]":1,"constructor.prototype.x":1}';
  const open = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
  const { values } = await parseForm(postOf(body, JSON_TYPE), { validate: open });
  expect(JSON.stringify(values)).toBe('{"a":{},"constructor":{"prototype":{"x":1}}}');
  expect([values.x, values.a.x, {}.x]).toEqual([undefined, undefined, undefined]);
  const { errors } = await parseForm({}, defineForm({ rules: { toString: 'required' } }));
  expect(Object.entries(errors)).toEqual([['toString', 'To string is required']]);
});

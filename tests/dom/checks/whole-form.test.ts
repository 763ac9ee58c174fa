import { type as ark } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { control, mount, settle, slow, takeLog, type, visit } from '../../support/dom.js';

const MARKUP = '<input name="age"><input name="rows.0.sku">';

describe('a validate function', () => {
  test.each([
    [{ 'rows.0.sku': 'No' }],
    [{ 'rows[0][sku]': ['No'] }],
    [{ rows: [{ sku: 'No' }], age: undefined }]
  ])('may return %j, which shows when the field is left', async (result) => {
    const { errors, valid } = mount(MARKUP, { validate: () => result });
    expect([errors.current, valid.current]).toEqual([{}, false]);
    await visit('rows.0.sku');
    expect(errors.current).toEqual({ 'rows.0.sku': 'No' });
  });

  test.each([
    [{ '': 'Closed' }, 'Closed'],
    ['Closed', 'Closed'],
    [false, 'The form is not valid']
  ])('may blame the form itself with %j, which shows on submit', async (result, message) => {
    const form = mount(MARKUP, { validate: ({ age }) => (age ? undefined : result) });
    expect([form.valid.current, form.formError.current]).toEqual([false, undefined]);
    expect([await form.submit(), form.formError.current]).toEqual([false, message]);
    type('age', '1');
    expect([form.valid.current, form.formError.current]).toEqual([true, undefined]);
  });

  test.each(['nowhere', 'rows.5.sku'])('that blames %s is never silent', async (name) => {
    const form = mount(MARKUP, { validate: async () => ({ [name]: 'No' }) });
    expect([await form.submit(), Object.values(form.errors.current)]).toEqual([false, ['No']]);
  });

  test('gets the values as the rules converted them, less disabled ones', () => {
    const validate = vi.fn();
    mount('<input name="age" value="7" data-rules="number"><input name="b" disabled>', {
      validate
    });
    expect(validate.mock.lastCall[0]).toEqual({ age: 7 });
  });

  test('runs beside others, in order', async () => {
    const form = mount(MARKUP, {
      validate: [async () => ({ age: 'One' }), () => ({ age: 'Two' }), z.object({ b: z.string() })]
    });
    await form.submit();
    expect([form.field('age').errors, 'b' in form.errors.current]).toEqual([['One', 'Two'], true]);
  });

  test('that is async counts only its newest answer', async () => {
    const validate = slow();
    const form = mount(MARKUP, { validate });
    type('age', '1');
    validate.calls[1].resolve();
    validate.calls[0].resolve({ age: 'Stale' });
    expect([await form.submit(), validate.calls.length]).toEqual([true, 2]);
  });

  test('that rejects blocks the submit with a form error, and is tried again', async () => {
    const validate = slow();
    const form = mount(MARKUP, { validate });
    const first = form.submit();
    validate.calls[0].reject(new Error('Offline'));
    expect([await first, takeLog()]).toEqual([false, expect.stringMatching('Offline')]);
    expect(form.formError.current).toBe('The form could not be checked. Please try again.');
    const second = form.submit();
    validate.calls[1].resolve();
    expect(await second).toBe(true);
  });
});

describe.each([
  [
    'Zod',
    z.coerce.number().min(18),
    (age) => z.object({ age, rows: z.array(z.object({ sku: z.string().min(2) })) })
  ],
  [
    'Valibot',
    v.pipe(v.string(), v.transform(Number), v.minValue(18)),
    (age) => v.object({ age, rows: v.array(v.object({ sku: v.pipe(v.string(), v.minLength(2)) })) })
  ],
  [
    'Yup',
    yup.number().min(18),
    (age) => yup.object({ age, rows: yup.array(yup.object({ sku: yup.string().min(2) })) })
  ],
  [
    'ArkType',
    ark('string.numeric.parse').to('number >= 18'),
    (age) => ark({ age, rows: ark({ sku: 'string >= 2' }).array() })
  ]
])('a %s schema', (_, age, around) => {
  test('for the form puts each issue on its field, and converts what is sent', async () => {
    const form = mount(MARKUP, { validate: around(age) });
    type('age', '17');
    expect(await form.submit()).toBe(false);
    expect(form.errors.current).toEqual({
      age: expect.stringMatching('18'),
      'rows.0.sku': expect.stringMatching('2')
    });
    expect(document.activeElement).toBe(control('age'));
    form.setValues({ age: '18', 'rows.0.sku': 'ab' });
    expect(await form.send()).toEqual({ age: 18, rows: [{ sku: 'ab' }] });
    expect(form.values.current.age).toBe('18');
  });

  test("in a field's list fails it, or converts its value for the next check", async () => {
    const next = vi.fn();
    const form = mount('<input name="age">', { rules: { age: ['required', age, next] } });
    await visit('age', '17');
    expect(form.errors.current.age).toMatch('18');
    type('age', '18');
    expect([await form.send(), next.mock.lastCall[0]]).toEqual([{ age: 18 }, 18]);
  });
});

describe("a schema's output", () => {
  test('replaces the values, but for fields with rules of their own', async () => {
    const form = mount(
      '<input name="a" value="1"><input name="b" value="2" data-rules="number"><input name="c">',
      { validate: z.object({ a: z.string(), role: z.string().default('guest') }) }
    );
    expect(await form.send()).toEqual({ a: '1', b: 2, role: 'guest' });
  });

  test('is that of the newest values, when it is async', async () => {
    const validate = z.object({ a: z.string().transform(async (text) => text.length) });
    const form = mount('<input name="a">', { validate });
    type('a', 'one');
    const sending = form.send();
    type('a', 'three');
    expect(await sending).toEqual({ a: 5 });
  });

  test('is made although a disabled field that it requires is absent', async () => {
    const form = mount('<input name="age" value="7"><input name="b" value="x" disabled>', {
      validate: z.object({ age: z.coerce.number(), b: z.string() })
    });
    expect((await form.send()).age).toBe(7);
  });
});

test("a schema's issue on a disabled field is ignored", async () => {
  const form = mount('<input name="b" disabled>', { validate: z.object({ b: z.string().min(1) }) });
  expect(await form.send()).toEqual({});
});

test('a disabled field does not switch off the checks across fields', async () => {
  const validate = z
    .object({ a: z.string(), b: z.string(), id: z.string() })
    .refine(({ a, b }) => a === b, { path: ['b'], message: 'Differs' });
  const form = mount('<input name="a" value="1"><input name="b"><input name="id" disabled>', {
    validate
  });
  expect([await form.submit(), form.errors.current]).toEqual([false, { b: 'Differs' }]);
});

test("a schema's issue on an item of a checkbox group shows on the group", async () => {
  const form = mount('<input name="tags" type="checkbox" value="x" checked>', {
    validate: z.object({ tags: z.array(z.enum(['a'], 'Unknown')) })
  });
  await form.submit();
  await settle();
  expect(Object.values(form.errors.current)).toEqual(['Unknown']);
  expect(document.activeElement).toBe(control('tags'));
});

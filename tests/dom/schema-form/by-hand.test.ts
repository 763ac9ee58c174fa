import { jsonSchema } from 'formwell/json-schema';
import { expect, test } from 'vitest';
import { mount, type } from '../../support/dom.js';
import { integer, object, text } from './draw.js';

test('jsonSchema checks and converts a form that was written by hand', async () => {
  const schema = object(
    { age: integer, at: { ...text, format: 'date-time' }, note: text },
    { required: ['age'] }
  );
  const form = mount(
    '<label>Your age <input name="age"></label><input name="at" type="datetime-local"><input name="note">',
    { validate: jsonSchema(schema) }
  );
  await form.submit();
  expect(form.errors.current).toEqual({ age: 'Your age is required' });
  type('age', '42');
  type('at', '2030-06-01T10:30');
  expect(await form.send()).toEqual({
    age: 42,
    at: expect.stringMatching(/^2030-06-01T10:30:00[+-]\d\d:\d\d$/)
  });
});

test('a required property that has no control fails as the form’s error', async () => {
  const form = mount('<input name="a">', { validate: jsonSchema({ required: ['owner'] }) });
  await form.submit();
  expect(form.formError.current).toBe('Owner is required');
});

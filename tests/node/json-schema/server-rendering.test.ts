import { SchemaForm } from 'formwell/schema-form';
import { JSDOM } from 'jsdom';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import { integer, makers, object, posting, text } from '../../support/json-schema.js';

const schema = object(
  {
    name: text,
    bio: text,
    rank: { enum: ['adjunct', 'tenured'] },
    active: { type: 'boolean' },
    away: { type: 'boolean' },
    days: { type: 'array', items: { enum: [1, 2, 3] } },
    at: { ...text, format: 'date-time' },
    advisor: text,
    rows: { type: 'array', items: object({ n: integer }) },
    pin: { ...text, writeOnly: true }
  },
  { if: { properties: { rank: { const: 'tenured' } } }, then: object({ year: integer }) }
);

test('the page that a server renders posts the values that it was given, less secrets', async () => {
  const initial = {
    name: '"<a>',
    bio: '\nTwo </textarea>\nlines',
    rank: 'tenured',
    year: 2001,
    active: true,
    away: false,
    days: [1, 3],
    at: '2030-01-02T03:04:05Z',
    advisor: 'a1',
    rows: [{ n: 1 }, { n: 2 }]
  };
  const fields = { advisor: { search: () => [] } };
  const { body } = render(SchemaForm, {
    props: { schema, fields, initial: { ...initial, pin: '1' } }
  });
  const { document, FormData } = new JSDOM(body).window;
  const data = new URLSearchParams([...new FormData(document.forms[0])] as string[][]);
  expect((await posting(makers.jsonSchema)(schema, `${data}`)).values).toEqual(initial);
});

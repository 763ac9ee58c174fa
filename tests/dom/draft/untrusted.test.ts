import { describe, expect, test } from 'vitest';
import { add, control, settle, type } from '../../support/dom.js';
import { leave, open } from './drafts.js';

const FORGED = '<b>forged</b>';
const editor = (name) => `<div contenteditable data-html data-name="${name}"></div>`;

describe.each([
  ['body', { body: '' }, { body: FORGED }],
  ['rows.0.body', { rows: [] }, { rows: [{ body: FORGED }] }],
  ['post.body', { post: null }, { post: { body: FORGED } }]
])('markup from a request in %s', (name, initial, reply) => {
  test.each([
    ['has yet to be shown', ''],
    ['was shown', editor(name)]
  ])('comes back as text if its editor %s', async (_, markup) => {
    const before = open(markup, { initial });
    before.setValues(reply, { untrusted: true });
    await settle();
    leave(before);
    // A visit that restores the draft and stores it again must not lose the mark.
    const between = open('<input name="title">', { initial });
    await settle();
    type('title', 'typed');
    leave(between);

    await add(open('', { initial }).element, editor(name));
    expect([control(name).textContent, control(name).children.length]).toEqual([FORGED, 0]);
  });
});

test("the person's own markup, and a reply's plain text, come back as they were", async () => {
  const markup = `${editor('body')}<input name="title">`;
  const before = open(markup);
  before.setValues({ title: 'Q&A <1>' }, { untrusted: true });
  type('body', '<b>mine</b>');
  leave(before);
  expect(await open(markup).send()).toEqual({ body: '<b>mine</b>', title: 'Q&A <1>' });
});

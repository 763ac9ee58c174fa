import { expect, test } from 'vitest';
import { render } from '../../support/dom.js';
import SpreadValues from './SpreadValues.svelte';

test('a value that is spread onto a control is text, as the browser posts it', async () => {
  const form = await render(SpreadValues);
  expect(await form.send()).toEqual({
    zip: '12345',
    id: '7',
    note: 'true',
    size: '2',
    tags: ['3']
  });
});

import { expect, test } from 'vitest';

test('a server can import formwell/element, which exports only what a plain page needs', async () => {
  expect(Object.keys(await import('formwell/element')).sort()).toEqual([
    'SubmitError',
    'debounced',
    'post'
  ]);
});

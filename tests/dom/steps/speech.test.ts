import { expect, test, vi } from 'vitest';
import { find, settle } from '../../support/dom.js';
import { listenTo } from '../../support/messages.js';
import { FILLED, labelled, renderWizard } from '../../support/steps.js';

test.each([
  ['a field that goes', () => labelled('Name'), ['City']],
  ['a button that stays', () => find('button'), []]
])('from %s, the next step names its field only if need be', async (_, start, said) => {
  const { steps } = await renderWizard({ initial: FILLED });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const heard = listenTo(document.body);
  start().focus();
  await steps.next();
  await settle(10_000);
  expect([document.activeElement, heard]).toEqual([labelled('City'), said]);
});

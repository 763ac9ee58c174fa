import { createList } from 'formwell';
import { de } from 'formwell/locales';
import { expect, test, vi } from 'vitest';
import { attach, find, place, settle } from '../../support/dom.js';
import { listenTo } from '../../support/messages.js';

function start(options = {}, markup = '<form></form>') {
  place(markup);
  const form = attach(find('form'), { initial: { tags: ['a', 'b', 'c', 'd'] }, ...options });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  return { list: createList(form, 'tags'), heard: listenTo(document.body) };
}

test.each([
  ['remove', [1], {}, ['Row 2 removed']],
  ['move', [0, 2], {}, ['Row 1 moved to position 3']],
  ['swap', [0, 3], {}, ['Rows 1 and 4 swapped']],
  ['remove', [0], { locale: de }, ['Zeile 1 entfernt']],
  ['remove', [0], { messages: { 'ui:row-removed': '<b>Tag {0}</b>' } }, ['<b>Tag 1</b>']],
  ['remove', [0], { messages: { 'ui:row-removed': '' } }, []],
  ['move', [1, 1], {}, []]
])('%s(%j) is announced, and leaves nothing behind (%#)', async (edit, indexes, options, said) => {
  const { list, heard } = start(options);
  list[edit](...indexes);
  await settle(10_000);
  expect(heard).toEqual(said);
  expect(find('[aria-live]')).toBe(null);
});

test('the same news twice differs in its text, and a burst says only its last', async () => {
  const { list, heard } = start();
  list.remove(0);
  await settle(1000);
  const first = find('[aria-live]').textContent;
  list.remove(2);
  list.remove(0);
  await settle(1000);
  expect(find('[aria-live]').textContent).not.toBe(first);
  expect(heard).toEqual(['Row 1 removed', 'Row 1 removed']);
  await settle(10_000);
});

test('it is said inside the dialog of the form, in the language of the form', async () => {
  const { list } = start({ locale: de }, '<dialog open><form lang="de"></form></dialog>');
  list.remove(0);
  await settle(1000);
  expect(find('dialog > [aria-live=polite]').lang).toBe('de');
});

import { expect, test, vi } from 'vitest';
import { attach, control, find, place, settle, type } from '../../support/dom.js';

function attachToPart() {
  const outer = place('<form><input name="outside"><div><input name="inside"></div></form>');
  const form = attach(find('form div'), { initial: { inside: 'Saved' } });
  type('inside', 'Typed');
  type('outside', 'Other');
  return { outer, form };
}

const texts = () => [control('outside').value, control('inside').value];

test('on a part of a form, it sends and resets that part alone', async () => {
  const { form } = attachToPart();
  expect(await form.send()).toEqual({ inside: 'Typed' });
  form.reset();
  await settle();
  expect(texts()).toEqual(['Other', 'Saved']);
});

test('a reset of the form around it restores its baseline', async () => {
  const { outer, form } = attachToPart();
  outer.reset();
  await settle();
  expect(texts()).toEqual(['', 'Saved']);
  expect(form.values.current).toEqual({ inside: 'Saved' });
});

test('with no form and no onSubmit, plugins hear of a valid submit', async () => {
  const onSend = vi.fn();
  const plugins = [() => ({ onSend })];
  const form = attach(place('<div><input name="a"></div>'), { onSubmit: undefined, plugins });
  expect(await form.submit()).toBe(true);
  expect(onSend.mock.calls).toEqual([[null, true]]);
});

import { SubmitError } from 'formwell';
import { describe, expect, test, vi } from 'vitest';
import { pick, settle, slow } from '../../support/dom.js';
import { all, FOLLOWING, KEYED, renderOrder, row, shown } from '../../support/lists.js';
import { user } from '../../support/user.js';

const ticks = (label) => all(label).map(({ checked }) => checked);

async function empty(input) {
  await user.clear(input);
  await user.tab();
}

describe.each([...FOLLOWING, 'an unkeyed list over $values'])('the values of %s', (way) => {
  test('close up when a middle row goes, ids included', async () => {
    const { form, list, onSubmit } = await renderOrder(way);
    await user.type(all('Quantity')[2], '4');
    list.remove(1);
    await settle();

    const rows = [row(1, 'ink'), row(3, 'pad', { qty: 4 })];
    expect(shown('Item')).toEqual(['ink', 'pad']);
    expect(shown('Quantity')).toEqual(['', '4']);
    expect(form.values.current).toEqual({ rows });
    expect(await form.submit()).toBe(true);
    expect(onSubmit.mock.calls[0][0]).toEqual({ rows });
  });

  test.each([
    [0, 2, [2, 3, 1], ['pen', 'pad', 'ink']],
    [2, 0, [3, 1, 2], ['pad', 'ink', 'pen']],
    [1, 2, [1, 3, 2], ['ink', 'pad', 'pen']]
  ])('follow a move from %i to %i', async (from, to, ids, items) => {
    const { list, column } = await renderOrder(way);
    list.move(from, to);
    await settle();
    expect([column('id'), column('item'), shown('Item')]).toEqual([ids, items, items]);
  });

  test('keep their ticks, although radios share a name on the way', async () => {
    const { form, list, column } = await renderOrder(way);
    await user.click(all('Small')[0]);
    await user.click(all('Large')[1]);
    await user.click(all('Gift')[0]);
    list.move(0, 2);
    await settle();
    form.sync();

    expect(column('size')).toEqual(['l', '', 's']);
    expect(column('gift')).toEqual([false, false, true]);
    expect(ticks('Small')).toEqual([false, false, true]);
    expect(ticks('Large')).toEqual([true, false, false]);
    expect(ticks('Gift')).toEqual([false, false, true]);
  });

  test('make room for a row in the middle', async () => {
    const { list, column } = await renderOrder(way);
    await user.click(all('Large')[1]);
    list.insert(1, row(4));
    await settle();
    expect(column('item')).toEqual(['ink', '', 'pen', 'pad']);
    expect(shown('Item')).toEqual(['ink', '', 'pen', 'pad']);
    expect(ticks('Large')).toEqual([false, false, true, false]);
    expect(column('id').slice(2)).toEqual([2, 3]);
  });

  test('take several changes in one tick', async () => {
    const { list, column } = await renderOrder(way);
    list.remove(0);
    list.append(row(4));
    list.move(1, 0);
    await settle();
    expect(column('item')).toEqual(['pad', 'pen', '']);
    expect(shown('Item')).toEqual(['pad', 'pen', '']);
    expect(column('id').slice(0, 2)).toEqual([3, 2]);
  });

  test('are an empty list once the last row has gone', async () => {
    const { form, list } = await renderOrder(way);
    for (const index of [1, 1, 0]) {
      list.remove(index);
      await settle();
    }
    expect(form.values.current).toEqual({ rows: [] });
    expect(form.valid.current).toBe(true);
  });

  test('are posted under their new names', async () => {
    let posted;
    const { form, list } = await renderOrder(way, {
      onSubmit: (_, { formData }) => void (posted = formData)
    });
    list.remove(0);
    await settle();
    await form.submit();
    const column = (key) => [...posted].flatMap(([name, text]) => (name.endsWith(key) ? text : []));
    expect([column('.id'), column('.item')]).toEqual([
      ['2', '3'],
      ['pen', 'pad']
    ]);
  });
});

describe.each(FOLLOWING)('in %s', (way) => {
  test('an error and its flags stay with their row', async () => {
    const { form, list } = await renderOrder(way);
    await empty(all('Item')[2]);
    list.remove(0);
    await settle();

    expect({ ...form.errors.current }).toEqual({ 'rows.1.item': 'Item is required' });
    expect(form.field('rows.1.item').current).toMatchObject({ touched: true, dirty: true });
    expect(form.field('rows.0.item').current).toMatchObject({ touched: false, dirty: false });
    expect(form.field('rows.2.item').current).toMatchObject({ touched: false, error: undefined });
    expect(all('Item').map((input) => input.getAttribute('aria-invalid'))).toEqual([null, 'true']);
  });

  test("a server's error stays with its row", async () => {
    const { form, list } = await renderOrder(way);
    form.setErrors({ 'rows.1.item': 'Sold out' });
    list.move(1, 0);
    await settle();
    expect({ ...form.errors.current }).toEqual({ 'rows.0.item': 'Sold out' });
  });

  test.each([
    ['later', settle],
    ['in the same tick', () => {}]
  ])('a row that is added %s than one with an error was removed starts clean', async (_, pause) => {
    const { form, list } = await renderOrder(way);
    await empty(all('Item')[2]);
    await user.type(all('Quantity')[2], '9');
    all('Quantity')[2].blur();
    await settle();
    list.remove(2);
    await pause();
    list.append(row(4));
    await settle();

    expect({ ...form.errors.current }).toEqual({});
    expect(form.field('rows.2.item').current).toMatchObject({
      value: '',
      touched: false,
      valid: false
    });
    expect(shown('Quantity')).toEqual(['', '', '']);
    expect(all('Item')[2].hasAttribute('aria-invalid')).toBe(false);
  });

  test('a pending check answers to the row that asked, wherever that is now', async () => {
    const validator = slow();
    const { calls } = validator;
    const { form, list } = await renderOrder(way, { rules: { 'rows.*.item': validator } });
    void form.validate();
    list.remove(0);
    await settle();

    expect(calls.map(({ value, context }) => [value, context.signal.aborted])).toEqual([
      ['ink', true],
      ['pen', false],
      ['pad', false]
    ]);
    for (const { value, resolve } of calls) resolve(value === 'pen' || `No ${value}`);
    await vi.waitFor(() => expect(form.validating.current).toBe(false));
    expect({ ...form.errors.current }).toEqual({ 'rows.1.item': 'No pad' });
  });

  test('`distinct` blames the later row, as rows move and go', async () => {
    const { form, list } = await renderOrder(way, {
      initial: { rows: [row(1, 'ink'), row(2, 'pen'), row(3, 'ink')] },
      rules: { 'rows.*.item': 'distinct' }
    });
    await form.validate();
    expect(Object.keys(form.errors.current)).toEqual(['rows.2.item']);
    list.move(2, 0);
    await settle();
    expect(Object.keys(form.errors.current)).toEqual(['rows.1.item']);
    list.remove(0);
    await settle();
    expect(form.valid.current).toBe(true);
  });

  test('a rule about the same row reads that row after a move', async () => {
    const { form, list } = await renderOrder(way, {
      rules: { 'rows.*.size': 'required-if:rows.*.gift' }
    });
    await user.click(all('Gift')[0]);
    await form.validate();
    list.move(0, 1);
    await settle();
    expect(Object.keys(form.errors.current)).toEqual(['rows.1.size']);
    await user.click(all('Gift')[1]);
    expect(form.valid.current).toBe(true);
  });

  test('a submit that waits for a check sends the rows as they are by then, all checked', async () => {
    const validator = slow();
    const { calls } = validator;
    const { form, list, onSubmit } = await renderOrder(way, {
      rules: { 'rows.*.item': ['required', validator] }
    });
    const first = form.submit();
    list.remove(0);
    list.append(row(4));
    await settle();
    for (const { resolve } of calls) resolve();
    expect(await first).toBe(false);
    expect({ ...form.errors.current }).toEqual({ 'rows.2.item': 'Item is required' });

    await user.type(all('Item')[2], 'x');
    const second = form.submit();
    list.move(2, 0);
    await settle();
    for (const { resolve } of calls) resolve();
    expect(await second).toBe(true);
    expect(onSubmit.mock.calls[0][0].rows.map(({ item }) => item)).toEqual(['x', 'pen', 'pad']);
  });

  test("a server's answer finds the rows that were sent, although they have moved since", async () => {
    const onSubmit = slow();
    const { form, list } = await renderOrder(way, { onSubmit });
    const submit = form.submit();
    list.remove(0);
    await settle();
    const errors = { 'rows.0.item': 'No ink', 'rows.2.item': 'No pad' };
    onSubmit.calls[0].reject(new SubmitError('Refused', { errors }));
    await submit;
    expect({ ...form.errors.current }).toEqual({ rows: 'No ink', 'rows.1.item': 'No pad' });
  });

  test('the list is dirty while its rows are out of order', async () => {
    const { form, list } = await renderOrder(way);
    list.move(0, 2);
    await settle();
    expect({ ...form.dirty.current }).toEqual({ rows: true });
    list.move(2, 0);
    await settle();
    expect({ ...form.dirty.current }).toEqual({});
  });

  test('adding a row and removing it again modifies nothing', async () => {
    const { form, list } = await renderOrder(way);
    list.append(row(4));
    await settle();
    expect(form.dirty.current.rows).toBe(true);
    list.remove(3);
    await settle();
    expect(form.modified.current).toBe(false);
  });
});

describe.each(KEYED)('in %s', (way) => {
  test('a chosen file stays with its row', async () => {
    const { form, list, column } = await renderOrder(way);
    const file = new File(['…'], 'pad.png');
    const input = all('Photo')[2];
    pick(input, file);
    list.remove(0);
    await settle();
    form.sync();
    expect(column('photo').map((photo) => photo?.name)).toEqual([undefined, 'pad.png']);
    expect(all('Photo')[1]).toBe(input);
  });
});

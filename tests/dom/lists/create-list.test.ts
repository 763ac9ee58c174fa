import { createForm, createList } from 'formwell';
import { describe, expect, test, vi } from 'vitest';
import { render, settle } from '../../support/dom.js';
import { all, renderOrder, row, shown } from '../../support/lists.js';
import { user } from '../../support/user.js';
import Course from './Course.svelte';
import Tags from './Tags.svelte';

async function renderTags(options) {
  const form = await render(Tags, options);
  return { form, list: form.page.list };
}

describe('rows', () => {
  test('keep their keys, which stay out of the data', async () => {
    const { list, column } = await renderOrder('createList');
    const [a, b, c] = list.rows.current.map(({ key }) => key);
    list.move(0, 2);
    list.append({ key: 'mine' });
    expect(list.rows.current.slice(0, 3)).toEqual([
      { key: b, name: 'rows.0', index: 0 },
      { key: c, name: 'rows.1', index: 1 },
      { key: a, name: 'rows.2', index: 2 }
    ]);
    expect([a, b, c]).not.toContain(list.rows.current[3].key);
    expect(column('key')).toEqual([undefined, undefined, undefined, 'mine']);
  });

  test('are announced when they change, and not for typing', async () => {
    const { list } = await renderOrder('createList');
    const reader = vi.fn();
    const stop = list.rows.subscribe(reader);
    await user.type(all('Item')[0], 'y');
    expect(reader).toHaveBeenCalledTimes(1);
    list.remove(0);
    expect(reader).toHaveBeenCalledTimes(2);
    stop();
  });

  test('show the value that they were given, which is copied', async () => {
    const { form, list } = await renderOrder('createList');
    const blank = { item: 'cap', qty: 1, size: 'l' };
    list.append(blank);
    list.append(blank);
    await settle();
    await user.type(all('Item')[3], 's');
    expect(shown('Item').slice(3)).toEqual(['caps', 'cap']);
    expect(all('Large')[4].checked).toBe(true);
    expect(form.values.current.rows[4]).toEqual({ ...blank, gift: false, photo: null });
    expect(blank).toEqual({ item: 'cap', qty: 1, size: 'l' });
  });

  test('can be changed before the form is on a page', () => {
    const form = createForm({ initial: { tags: ['a'] } });
    const list = createList(form, 'tags');
    list.append('b');
    list.move(1, 0);
    expect(form.values.current).toEqual({ tags: ['b', 'a'] });
  });

  test('report each change once, as a change of the list', async () => {
    const onChange = vi.fn();
    const { list } = await renderOrder('createList', { onChange });
    for (const change of [() => list.remove(0), () => list.move(0, 1), () => list.append(row(4))]) {
      change();
      await settle();
    }
    expect(onChange.mock.calls.map(([, name]) => name)).toEqual(['rows', 'rows', 'rows']);
  });
});

describe('plain values', () => {
  test('are added, moved and removed with their errors', async () => {
    const { form, list } = await renderTags({
      initial: { tags: ['a', 'b'] },
      rules: { 'tags.*': 'required' }
    });
    list.append('');
    await settle();
    expect({ ...form.errors.current }).toEqual({});
    await user.click(all('Tag')[2]);
    await user.click(all('Tag')[0]);
    list.move(2, 1);
    list.remove(0);
    await settle();
    expect(form.values.current).toEqual({ tags: ['', 'b'] });
    expect(shown('Tag')).toEqual(['', 'b']);
    await vi.waitFor(() =>
      expect({ ...form.errors.current }).toEqual({ 'tags.0': 'Tag is required' })
    );
  });

  test('start a list that `initial` does not have, and a reset takes them away', async () => {
    const { form, list } = await renderTags({});
    list.append('a');
    await settle();
    expect([shown('Tag'), form.modified.current]).toEqual([['a'], true]);
    form.reset();
    await settle();
    expect([shown('Tag'), form.modified.current]).toEqual([[], false]);
  });

  test('outlast their controls with `keep`, yet go when they are removed', async () => {
    const { form, list } = await renderTags({
      initial: { tags: ['a', 'b', 'c'] },
      keep: true
    });
    list.remove(2);
    form.page.toggle();
    await settle();
    list.move(0, 1);
    await settle();
    expect(form.values.current).toEqual({ tags: ['b', 'a'] });
    form.page.toggle();
    await settle();
    expect(shown('Tag')).toEqual(['b', 'a']);
  });
});

describe("a list's own error", () => {
  const rules = { tags: 'minlen:1|maxlen:2' };

  test('waits for a submit while nobody has changed the list', async () => {
    const { form, list } = await renderTags({ rules, onSubmit() {} });
    expect([form.valid.current, form.errors.current.tags]).toEqual([false, undefined]);
    expect(await form.submit()).toBe(false);
    expect(form.errors.current.tags).toBe('Tags must have at least 1 item');
    list.append('a');
    expect(form.errors.current.tags).toBeUndefined();
  });

  test('shows when a change breaks its rule', async () => {
    const { form, list } = await renderTags({ rules, initial: { tags: ['a'] } });
    list.remove(0);
    expect(form.validity.current.tags.rule).toBe('minlen');
    expect(form.errors.current.tags).toBeDefined();
  });

  test('does not show while the first rows are added towards a minimum', async () => {
    const { form, list } = await renderTags({ rules: { tags: 'minlen:3' } });
    list.append('a');
    expect([form.valid.current, form.errors.current.tags]).toEqual([false, undefined]);
  });

  test('shows when a row too many is added', async () => {
    const { form, list } = await renderTags({ rules, initial: { tags: ['a', 'b'] } });
    list.append('c');
    expect(form.errors.current.tags).toBe('Tags must have at most 2 items');
  });

  test('from the server lasts until the list changes', async () => {
    const { form, list } = await renderTags({ initial: { tags: ['a', 'b'] } });
    form.setErrors({ tags: 'Wrong order' });
    expect(form.errors.current.tags).toBe('Wrong order');
    list.move(0, 1);
    expect(form.errors.current.tags).toBeUndefined();
  });
});

describe('a list within a row', () => {
  const week = (title, ...topics) => ({ title, topics: topics.map((text) => ({ text })) });

  async function renderCourse() {
    const initial = { weeks: [week('one', 'a', 'b'), week('two', 'c'), week('three')] };
    const rules = { 'weeks.*.topics': 'minlen:1', 'weeks.*.topics.*.text': 'required' };
    const form = await render(Course, { initial, rules });
    const topics = (index) => createList(form, `weeks.${index}.topics`);
    return { form, initial, topics, weeks: createList(form, 'weeks') };
  }

  test('follows its row, with its elements and errors', async () => {
    const { form, weeks, topics } = await renderCourse();
    const first = topics(0);
    const input = all('Topic')[1];
    await user.clear(input);
    await form.validate();
    weeks.move(0, 2);
    await settle();
    first.move(1, 0);
    await settle();

    expect(topics(2)).toBe(first);
    expect(all('Topic')[1]).toBe(input);
    expect(form.values.current.weeks).toEqual([
      week('two', 'c'),
      week('three'),
      week('one', '', 'a')
    ]);
    expect(Object.keys(form.errors.current).sort()).toEqual([
      'weeks.1.topics',
      'weeks.2.topics.0.text'
    ]);
  });

  test('changes in the same tick as its row, and a reset undoes both', async () => {
    const { form, initial, weeks, topics } = await renderCourse();
    topics(1).insert(0, { text: 'd' });
    weeks.remove(0);
    weeks.append(week('four', 'e', 'f'));
    topics(2).remove(0);
    await settle();
    expect(shown('Topic')).toEqual(['d', 'c', 'f']);
    expect(form.values.current.weeks).toEqual([
      week('two', 'd', 'c'),
      week('three'),
      week('four', 'f')
    ]);

    form.reset();
    await settle();
    expect(shown('Topic')).toEqual(['a', 'b', 'c']);
    expect([form.values.current, form.modified.current]).toEqual([initial, false]);
  });

  test('never changes another row once its own has gone', async () => {
    const { form, weeks, topics } = await renderCourse();
    const [first, , last] = [0, 1, 2].map(topics);
    weeks.remove(0);
    await settle();
    expect(() => first.append({ text: 'late' })).toThrow('its row has been removed');
    form.setValues({ weeks: [week('two', 'c')] });
    expect(() => last.append({ text: 'late' })).toThrow('its row has been removed');
    expect(form.values.current.weeks).toEqual([week('two', 'c')]);
  });
});

describe('a mistake', () => {
  test.each([
    ['remove', [3], 3],
    ['remove', [-1], -1],
    ['remove', [0.5], 0.5],
    ['remove', [undefined], undefined],
    ['insert', [4, {}], 4],
    ['move', [0, 3], 3],
    ['move', [NaN, 0], NaN]
  ])('such as %s(%j) is refused, and changes nothing', async (method, given, position) => {
    const { form, list } = await renderOrder('createList');
    expect(() => list[method](...given)).toThrow(
      new RangeError(`Formwell: "rows" has no position ${position}. Its length is 3.`)
    );
    expect(form.modified.current).toBe(false);
  });

  test('of naming a field that holds something else does not overwrite it', () => {
    const form = createForm({ initial: { note: 'typed' } });
    expect(() => createList(form, 'note').append('x')).toThrow('"note" is not a list');
    expect(form.values.current).toEqual({ note: 'typed' });
  });

  test.each(['', '__proto__', 'rows.*.tags'])('of naming the list %j is refused', (name) => {
    expect(() => createList(createForm(), name)).toThrow('cannot be the name of a list');
  });

  test('of passing the action for the form is explained', () => {
    expect(() => createList(createForm().form, 'rows')).toThrow('the whole object');
  });
});

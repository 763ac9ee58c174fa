import { screen } from '@testing-library/svelte';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render, settle } from '../../support/dom.js';
import Bits from './Bits.svelte';

const role = (name, label) => screen.getByRole(name, { name: label });
const isOn = (element) => element.getAttribute('aria-checked') === 'true';
const listed = (name) => screen.getByTestId(name).textContent.trim().slice(1, -1);

async function choose(name, ...choices) {
  await userEvent.click(screen.getByTestId(name));
  for (const choice of choices)
    await userEvent.click(await screen.findByRole('option', { name: choice }));
  if (name === 'sizes') await userEvent.keyboard('{Escape}');
  await vi.waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
}

/** `unaided` widgets show what is written to their hidden input, and so need no binding. */
const WIDGETS = [
  {
    kind: 'select',
    name: 'colour',
    empty: '',
    value: 'blue',
    posted: ['blue'],
    unaided: true,
    entry: () => screen.getByTestId('colour'),
    pick: () => choose('colour', 'blue'),
    shown: () => listed('colour')
  },
  {
    kind: 'multiple select',
    name: 'sizes',
    empty: [],
    value: ['small', 'large'],
    posted: ['small', 'large'],
    rule: 'list|',
    entry: () => screen.getByTestId('sizes'),
    pick: () => choose('sizes', 'small', 'large'),
    shown: () => listed('sizes').split(',').filter(Boolean)
  },
  {
    kind: 'checkbox',
    name: 'terms',
    empty: false,
    value: true,
    posted: ['on'],
    entry: () => role('checkbox', 'The terms'),
    pick: () => userEvent.click(role('checkbox', 'The terms')),
    shown: () => isOn(role('checkbox', 'The terms'))
  },
  {
    kind: 'checkbox group',
    name: 'days',
    empty: [],
    value: ['tue'],
    posted: ['tue'],
    stops: 2,
    entry: () => role('checkbox', 'mon'),
    pick: () => userEvent.click(role('checkbox', 'tue')),
    shown: () => ['mon', 'tue'].filter((day) => isOn(role('checkbox', day)))
  },
  {
    kind: 'radio group',
    name: 'speed',
    empty: '',
    value: 'fast',
    posted: ['fast'],
    entry: () => role('radio', 'slow'),
    pick: () => userEvent.click(role('radio', 'fast')),
    shown: () => ['slow', 'fast'].find((speed) => isOn(role('radio', speed))) ?? ''
  }
];

describe.each(WIDGETS)('the $kind', (widget) => {
  const { name, empty, value, entry, pick, shown } = widget;

  async function renderBits(bound, options = {}) {
    const rules = { [name]: `${widget.rule ?? ''}required` };
    const form = await render(Bits, { rules, ...options }, { bound });
    return { form, field: form.field(name) };
  }

  describe.each([
    ['with only a name', false],
    ['bound to its field', true]
  ])('%s', (_, bound) => {
    test("gives a person's choice to the stores and the post", async () => {
      let posted;
      const { form, field } = await renderBits(bound, {
        onSubmit: (_, { formData }) => void (posted = formData.getAll(name))
      });
      expect([field.value, form.modified.current]).toEqual([empty, false]);
      await pick();
      await vi.waitFor(() => expect([field.value, field.dirty]).toEqual([value, true]));
      expect(await form.submit()).toBe(true);
      expect([posted, shown()]).toEqual([widget.posted, value]);
    });

    test('takes the focus on a failed submit, and loses its error with a choice', async () => {
      const { field } = await renderBits(bound);
      await userEvent.click(role('button', 'Save'));
      await vi.waitFor(() => expect(document.activeElement).toBe(entry()));
      expect(field.error).toBe(`The ${name} is required`);
      expect(entry().closest('[aria-invalid=true]')).not.toBeNull();
      await pick();
      await vi.waitFor(() => expect(field.error).toBeUndefined());
      expect(document.querySelector('[aria-invalid=true]')).toBeNull();
    });

    test('is touched on being left, and not before', async () => {
      const { field } = await renderBits(bound);
      entry().focus();
      for (let stop = 0; stop < (widget.stops ?? 1); stop++) {
        await settle();
        expect(field.touched).toBe(false);
        await userEvent.tab();
      }
      await vi.waitFor(() => expect([field.touched, !!field.error]).toEqual([true, true]));
    });

    if (!bound && !widget.unaided) return;

    test('shows `initial`, and is not modified', async () => {
      const { form, field } = await renderBits(bound, { initial: { [name]: value } });
      form.sync();
      expect([shown(), field.value, form.modified.current]).toEqual([value, value, false]);
    });

    test('follows the store', async () => {
      const { form, field } = await renderBits(bound);
      for (const written of [value, empty, value]) {
        form.setValues({ [name]: written });
        await settle();
        form.sync();
        expect([shown(), field.value]).toEqual([written, written]);
      }
    });

    test('is emptied by a reset, with no message', async () => {
      const { form, field } = await renderBits(bound);
      await pick();
      form.reset();
      await settle();
      await userEvent.click(role('textbox', 'First'));
      await settle();
      form.sync();
      expect([shown(), field.value, field.error, field.dirty]).toEqual([
        empty,
        empty,
        undefined,
        false
      ]);
    });

    test('returns to `initial` on a native reset', async () => {
      const { form, field } = await renderBits(bound, { initial: { [name]: value } });
      form.setValues({ [name]: empty });
      await settle();
      document.querySelector('form').reset();
      await settle();
      form.sync();
      expect([shown(), field.value, field.dirty]).toEqual([value, value, false]);
    });
  });
});

test('opening a select is not leaving it', async () => {
  const options = { rules: { colour: 'required' } };
  const form = await render(Bits, options);
  await userEvent.click(screen.getByTestId('colour'));
  await screen.findByRole('listbox');
  await userEvent.keyboard('{ArrowDown}{Escape}');
  await settle();
  expect(form.field('colour').touched).toBe(false);
});

test.each([false, true])(
  'a multiple select keeps its flags as choices go (bound: %s)',
  async (bound) => {
    const options = { rules: { sizes: 'list|required' }, onSubmit() {} };
    const form = await render(Bits, options, { bound });
    await form.submit();
    await choose('sizes', 'large', 'small', 'large');
    expect(form.values.current.sizes).toEqual(['small']);
    await choose('sizes', 'small');
    expect(form.field('sizes').current).toMatchObject({
      value: [],
      error: 'The sizes is required'
    });
  }
);

test('a bound checkbox group takes ticks in any order', async () => {
  const form = await render(Bits, {}, { bound: true });
  await userEvent.click(role('checkbox', 'tue'));
  await userEvent.click(role('checkbox', 'mon'));
  await settle();
  expect(form.values.current.days.toSorted()).toEqual(['mon', 'tue']);
  await userEvent.click(role('checkbox', 'tue'));
  await settle();
  expect(form.values.current.days).toEqual(['mon']);
});

test('a bound multiple select follows a write that only reorders or swaps its choices', async () => {
  const form = await render(Bits, { initial: { sizes: ['small', 'large'] } }, { bound: true });
  for (const sizes of [['large', 'small'], ['small', 'medium'], ['large']]) {
    form.setValues({ sizes });
    await settle();
    expect([(await form.send()).sizes, listed('sizes')]).toEqual([sizes, `${sizes}`]);
  }
});

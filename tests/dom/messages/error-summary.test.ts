import { render, screen } from '@testing-library/svelte';
import user from '@testing-library/user-event';
import { SubmitError } from 'formwell';
import { ErrorSummary } from 'formwell/components';
import { de } from 'formwell/locales';
import { tick } from 'svelte';
import { expect, test } from 'vitest';
import { find, mount, settle } from '../../support/dom.js';
import { descriptionOf, listenTo } from '../../support/messages.js';
import Controls from './Controls.svelte';
import Profile from './Profile.svelte';

const summary = () => document.querySelector('[data-error-summary]');
const links = () => screen.queryAllByRole('link').map((link) => link.textContent);
const email = () => screen.getByLabelText('Email');
const show = (options, props) => render(Profile, { options, summary: { ...props } }).component;

async function submit(form) {
  await form.submit();
  await settle();
}

test('waits for a failed submit, then takes the focus, each time', async () => {
  const { profile } = show({}, { class: 'box' });
  await profile.validate();
  await tick();
  expect(summary()).toBe(null);

  await user.type(email(), '{Enter}');
  await expect.poll(() => document.activeElement).toBe(summary());
  expect(screen.getByRole('group', { name: 'There is a problem' }).className).toBe('box');
  await user.click(screen.getByText('Save'));
  await expect.poll(() => document.activeElement).toBe(summary());
  await submit(profile);
  expect(document.activeElement).toBe(summary());
});

test('leaves the focus to the form with autofocus off', async () => {
  await submit(show({}, { autofocus: false }).profile);
  expect(links()).toEqual(['Email is required']);
  expect(document.activeElement).toBe(email());
});

test('lists errors in page order, and follows rows that move', async () => {
  const { order, list } = render(Controls).component;
  await submit(order);
  const [required, short] = ['Item is required', 'Item must have at least 2 characters'];
  expect(links()).toEqual(['Size is required', 'Colour is required', required, short]);
  list.move(2, 1);
  await expect.poll(links).toEqual(['Size is required', 'Colour is required', short, required]);
});

test('has links that focus a control, a group or a widget', async () => {
  await submit(render(Controls).component.order);
  for (const [link, control] of [
    ['Size is required', screen.getByLabelText('S')],
    ['Colour is required', screen.getByLabelText('Colour')],
    ['Item is required', screen.getAllByLabelText('Item')[1]]
  ]) {
    await user.click(screen.getByRole('link', { name: link }));
    expect(document.activeElement).toBe(control);
  }
  expect(location.hash).toBe('');
});

test('links to the id that the control has', async () => {
  await submit(show().profile);
  expect(screen.getByRole('link').getAttribute('href')).toBe(`#${email().id}`);
});

test('links an error of several controls to the first, and one with no control to nothing', async () => {
  const form = mount(
    '<input name="born.day"><input name="born.year"><input name="town" required>',
    { rules: { token: 'required', born: () => 'Enter a real date' } }
  );
  render(ErrorSummary, { of: form });
  await submit(form);
  expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual([
    'Enter a real date',
    'Town is required',
    'Token is required'
  ]);
  expect(links()).toHaveLength(2);
  await user.click(screen.getByText('Enter a real date'));
  expect(document.activeElement).toBe(find('input'));
});

test('follows corrections in silence, and does not come back before the next submit', async () => {
  await submit(show().profile);
  const heard = listenTo(summary());
  await user.type(email(), 'a');
  expect(links()).toEqual(['Email must be a valid email address']);
  await user.type(email(), '@example.com');
  expect(summary()).toBe(null);
  await user.clear(email());
  expect(summary()).toBe(null);
  expect(document.activeElement).toBe(email());
  expect(heard).toEqual([]);
});

test('shows what the server answered, and goes on a reset', async () => {
  const { profile } = show({
    initial: { email: 'a@example.com' },
    async onSubmit() {
      throw new SubmitError('Nothing was saved', { errors: { nickname: 'Taken' } });
    }
  });
  await submit(profile);
  expect(summary().querySelector('p').textContent).toBe('Nothing was saved');
  expect(links()).toEqual(['Taken']);
  expect(document.activeElement).toBe(summary());
  profile.reset();
  await tick();
  expect(summary()).toBe(null);
});

test.each([0, 1, 2, 3])(
  'keeps the focus when onSubmit sets errors %i turns before it ends',
  async (turns) => {
    const { profile } = show({
      initial: { email: 'a@example.com' },
      async onSubmit(_, { setErrors }) {
        await tick();
        setErrors({ email: 'In use' });
        for (let turn = 0; turn < turns; turn++) await null;
      }
    });
    await submit(profile);
    expect(document.activeElement).toBe(summary());
  }
);

test('takes the focus on a page that loads with errors from the server', async () => {
  render(Profile, { summary: {}, setUp: (form) => form.setErrors({ email: 'In use' }) });
  await settle();
  expect([document.activeElement, links()]).toEqual([summary(), ['In use']]);
});

test('takes the focus when errors come after a submit has passed, as with use:enhance', async () => {
  const { profile } = show();
  await user.type(email(), 'a@example.com');
  await submit(profile);
  profile.setErrors({ email: 'In use' });
  await settle();
  expect(document.activeElement).toBe(summary());
});

test('does not take the focus from someone who is typing when an error is set', async () => {
  const { profile } = show({ initial: { email: 'a@example.com' } });
  await submit(profile);
  await user.type(screen.getByLabelText('Nickname'), 'Rob');
  profile.setErrors({ email: 'In use' });
  await expect.poll(links).toEqual(['In use']);
  expect(document.activeElement).toBe(screen.getByLabelText('Nickname'));
});

test.each([
  [{ locale: de }, {}, 'H2', 'Es gibt ein Problem'],
  [{ messages: { 'ui:summary-title': 'Oops' } }, {}, 'H2', 'Oops'],
  [{ locale: de }, { title: 'Halt', headingLevel: 3 }, 'H3', 'Halt']
])('takes its heading from the locale, the messages or its props', async (...row) => {
  const [options, props, tag, name] = row;
  await submit(show(options, props).profile);
  expect(screen.getByRole('heading', { name }).tagName).toBe(tag);
});

test('is described by its errors, and is no alert as well, when it takes the focus', async () => {
  const { profile } = show({
    initial: { email: 'a@example.com' },
    onSubmit: () =>
      Promise.reject(new SubmitError('Nothing was saved', { errors: { email: 'Taken' } }))
  });
  const heard = listenTo(document.body);
  await submit(profile);
  expect(descriptionOf(summary())).toEqual(['Nothing was saved', 'Taken']);
  expect([screen.queryByRole('alert'), heard]).toEqual([null, []]);
});

test('is an alert when it does not take the focus, until it does', async () => {
  const { profile } = show();
  await user.type(screen.getByLabelText('Nickname'), 'Rob');
  profile.setErrors({ '': 'Offline' });
  expect((await screen.findByRole('alert')).textContent).toContain('Offline');
  await submit(profile);
  expect([screen.queryByRole('alert'), document.activeElement]).toEqual([null, summary()]);
});

test('is an alert with autofocus off', async () => {
  await submit(show({}, { autofocus: false }).profile);
  expect(screen.getByRole('alert').textContent).toContain('Email is required');
});

test.each([
  [['rows.0.item', 'rows.2.item'], {}, ['Row 1', 'Row 3']],
  [['rows.0.item', 'rows.1.item'], { locale: de }, ['Zeile 1', 'Zeile 2']],
  [['a.0.b.1.item', 'a.1.b.0.item'], {}, ['Row 1, Row 2', 'Row 2, Row 1']],
  [['gifts.0.item', 'orders.0.item'], {}, ['Gifts, Row 1', 'Orders, Row 1']],
  [['bill.item', 'ship.item'], { labels: { ship: 'Delivery' } }, ['Bill', 'Delivery']]
])('tells apart %j, whose errors read the same', async (names, options, places) => {
  const inputs = names.map((name) => `<input name="${name}" required>`).join('');
  const form = mount(inputs, { messages: { required: 'Fill it in' }, ...options });
  render(ErrorSummary, { of: form });
  await submit(form);
  expect(links()).toEqual(places.map((place) => `${place}: Fill it in`));
  await user.type(find('input'), 'x');
  expect(links()).toEqual(['Fill it in']);
});

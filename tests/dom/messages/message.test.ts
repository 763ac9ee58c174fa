import { render, screen } from '@testing-library/svelte';
import user from '@testing-library/user-event';
import { Message } from 'formwell/components';
import { tick } from 'svelte';
import { describe, expect, test, vi } from 'vitest';
import { find, mount } from '../../support/dom.js';
import { descriptionOf, listenTo } from '../../support/messages.js';
import Controls from './Controls.svelte';
import Elsewhere from './Elsewhere.svelte';
import Profile from './Profile.svelte';

const email = () => screen.getByLabelText('Email');
const message = () => screen.getByTestId('message');

async function failed(props, component = Profile) {
  const page = render(component, props);
  const form = page.component.profile ?? page.component.order;
  await form.submit();
  await tick();
  return { ...page, form };
}

describe('what it shows', () => {
  test('is an empty live region until the field is left, and follows the typing after', async () => {
    render(Profile);
    const region = message();
    expect([region.getAttribute('aria-live'), region.textContent]).toEqual(['polite', '']);
    await user.click(email());
    await user.tab();
    await expect.poll(() => region.textContent).toBe('Email is required');
    await user.type(email(), 'a');
    expect(region.textContent).toBe('Email must be a valid email address');
    await user.type(email(), '@example.com');
    expect(region.textContent).toBe('');
  });

  test('passes on class, id and other attributes', async () => {
    await failed({ message: { class: 'note', id: 'mine', 'aria-live': 'assertive' } });
    expect(message().className).toMatch(/^note\b/);
    expect(message().getAttribute('aria-live')).toBe('assertive');
    expect(email().getAttribute('aria-describedby')).toBe('hint mine');
  });

  test.each([
    [{}, 'Nickname must have at least 5 characters'],
    [{ on: 'alpha' }, 'Nickname must have only letters'],
    [{ on: 'required' }, ''],
    [{ max: 2 }, 'Nickname must have at least 5 characters Nickname must have only letters'],
    [{ level: 'warning' }, 'Short names are often taken']
  ])('selects by %o', async (props, text) => {
    const options = {
      initial: { nickname: 'r2' },
      rules: { nickname: 'all|required|minlen:5|alpha|in:Robin' },
      warn: { nickname: () => 'Short names are often taken' }
    };
    await failed({ options, message: { for: 'nickname', ...props } });
    expect(message().textContent).toBe(text);
  });

  test('gives a snippet each message and its parameters, from the form that `of` names', async () => {
    const form = mount('<input name="code" value="1">', {
      rules: { code: 'all|between:5,9|len:3' }
    });
    const { container } = render(Elsewhere, { of: form });
    await form.submit();
    const drawn = [...container.querySelectorAll('em')].map((em) => [em.title, em.textContent]);
    expect(drawn).toEqual([
      ['5 to 9', 'Code must be between 5 and 9'],
      ['3', 'Code must have exactly 3 characters']
    ]);
  });

  test('writes a quoted value as text, in the summary too', async () => {
    const options = {
      initial: { email: '<b>{label}</b>' },
      messages: { email: ({ get }) => `${get('email')} is no address` }
    };
    const { container } = await failed({ options, summary: {} });
    expect(message().textContent).toBe('<b>{label}</b> is no address');
    expect(screen.getByRole('link').textContent).toBe('<b>{label}</b> is no address');
    expect(container.querySelector('b')).toBe(null);
  });

  test.each([
    [{ for: undefined }, 'needs `for`'],
    [{ level: 'warn' }, 'has the level "warn"'],
    [{ max: 0 }, 'has a max that is not'],
    [{ of: () => {} }, 'the whole object that createForm returned']
  ])('names the mistake in %o', (props, text) => {
    expect(() => render(Profile, { message: props })).toThrow(text);
  });

  test('says so when there is no form', () => {
    expect(() => render(Message, { for: 'email' })).toThrow('no form here');
  });
});

describe('aria-describedby', () => {
  test('has the id beside the hint while the message shows', async () => {
    await failed();
    expect(descriptionOf(email())).toEqual(['We never share it', 'Email is required']);
    await user.type(email(), 'a@example.com');
    expect(email().getAttribute('aria-describedby')).toBe('hint');
  });

  test('keeps the id when the page changes the hint', async () => {
    const { rerender } = await failed();
    await rerender({ hint: 'other-hint' });
    await expect.poll(() => descriptionOf(email())).toEqual(['Work or home', 'Email is required']);
  });

  test('leaves an id that the markup itself names', async () => {
    await failed({ hint: 'mine', message: { id: 'mine' } });
    await user.type(email(), 'a@example.com');
    expect(email().getAttribute('aria-describedby')).toBe('mine');
  });

  test('follows a changing `for`', async () => {
    const { rerender } = await failed({ options: { rules: { nickname: 'required' } } });
    await rerender({ message: { for: 'nickname' } });
    expect(descriptionOf(email())).toEqual(['We never share it']);
    expect(descriptionOf(screen.getByLabelText('Nickname'))).toEqual(['Nickname is required']);
  });

  test('reaches a control that comes after its error', async () => {
    const options = { rules: { email: 'required' } };
    const { rerender } = await failed({ options, hasEmail: false });
    await rerender({ hasEmail: true });
    await expect.poll(() => descriptionOf(email())).toContain('Email is required');
  });

  test('goes with the component', async () => {
    const form = mount('<input name="code" required>');
    const { unmount } = render(Message, { of: form, for: 'code' });
    await form.submit();
    expect(descriptionOf(find('input'))).toEqual(['Code is required']);
    unmount();
    expect(find('input').hasAttribute('aria-describedby')).toBe(false);
  });

  test('is on every option of a group, one that comes later too', async () => {
    const { rerender } = await failed({}, Controls);
    await rerender({ sizes: ['S', 'M', 'L'] });
    await expect
      .poll(() => screen.getAllByRole('radio').flatMap(descriptionOf))
      .toEqual(Array(3).fill('Size is required'));
  });

  test('is on the widget of a hidden input', async () => {
    await failed({}, Controls);
    expect(descriptionOf(screen.getByLabelText('Colour'))).toEqual(['Colour is required']);
  });

  test('stays with a row that is renamed', async () => {
    const { component } = await failed({}, Controls);
    const described = () => screen.getAllByLabelText('Item').map(descriptionOf);
    const [required, short] = [['Item is required'], ['Item must have at least 2 characters']];
    component.list.remove(0);
    await expect.poll(described).toEqual([required, short]);
    component.list.move(0, 1);
    await expect.poll(described).toEqual([short, required]);
  });

  test('holds a valid id of its own for any name', async () => {
    const odd = ['first name', 'first-name', 'first"name', "first'name", '#名前'];
    await failed({ odd }, Controls);
    expect(screen.getAllByTestId('odd').map(descriptionOf)).toEqual(
      odd.map((name) => [`${name} is required`])
    );
  });

  test('keeps apart two forms with the same names', async () => {
    await failed();
    await failed({ options: { initial: { email: 'a' } } });
    expect(screen.getAllByLabelText('Email').map((input) => descriptionOf(input)[1])).toEqual([
      'Email is required',
      'Email must be a valid email address'
    ]);
  });
});

describe('what a screen reader hears', () => {
  async function hear(options, texts) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { container, component } = render(Profile, { options, message: { for: 'nickname' } });
    const heard = listenTo(container);
    await component.profile.validate('nickname');
    for (const nickname of texts) {
      component.profile.setValues({ nickname });
      await vi.advanceTimersByTimeAsync(200);
    }
    await vi.advanceTimersByTimeAsync(5000);
    return heard;
  }

  test('is each message once', async () => {
    expect(await hear({ rules: { nickname: 'required|minlen:5' } }, ['a', 'ab', 'abc'])).toEqual([
      'Nickname is required',
      'Nickname must have at least 5 characters'
    ]);
  });

  test('is the last wording of a message that changes with each key', async () => {
    const nickname = (value) => `Type ${9 - value.length} more`;
    expect(await hear({ rules: { nickname } }, ['a', 'ab', 'abc'])).toEqual([
      'Type 9 more',
      'Type 6 more'
    ]);
  });

  test('is not repeated by an async check that keeps failing', async () => {
    const nickname = () => new Promise((resolve) => setTimeout(resolve, 50, 'Taken'));
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { container, component } = render(Profile, {
      options: { rules: { nickname }, show: 'input' },
      message: { for: 'nickname' }
    });
    const heard = listenTo(container);
    void component.profile.validate('nickname');
    for (const text of ['a', 'ab', 'abc']) {
      component.profile.setValues({ nickname: text });
      await vi.advanceTimersByTimeAsync(200);
    }
    await vi.advanceTimersByTimeAsync(5000);
    expect(heard).toEqual(['Taken']);
  });

  test('is left to the summary on a failed submit', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { component } = render(Profile, { summary: {} });
    const heard = listenTo(message());
    await component.profile.submit();
    await vi.advanceTimersByTimeAsync(5000);
    expect(heard).toEqual([]);
    component.profile.setValues({ email: 'a' });
    await vi.advanceTimersByTimeAsync(5000);
    expect(heard).toEqual(['Email must be a valid email address']);
  });
});

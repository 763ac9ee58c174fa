import { render, screen } from '@testing-library/svelte';
import user from '@testing-library/user-event';
import { de } from 'formwell/locales';
import { createRawSnippet, tick } from 'svelte';
import { describe, expect, test, vi } from 'vitest';
import { choose, find } from '../../support/dom.js';
import { descriptionOf } from '../../support/messages.js';
import Fields from './Fields.svelte';

function draw(fields, options) {
  const page = render(Fields, { fields: [fields].flat(), options });
  return { ...page, form: page.component.api };
}

async function submit(form) {
  await form.submit();
  await tick();
}

describe('a field', () => {
  test('links its label, hint and message to its control', async () => {
    const { form } = draw(
      { for: 'mail', label: 'Email', hint: 'For receipts' },
      { rules: { mail: 'required|email' } }
    );
    const input = screen.getByLabelText('Email');
    expect([input.name, input.required, input.inputMode]).toEqual(['mail', true, 'email']);
    expect(descriptionOf(input)).toEqual(['For receipts', '']);
    expect(find('[data-field=mail] label [data-required]').ariaHidden).toBe('true');

    await submit(form);
    expect(descriptionOf(input)).toEqual(['For receipts', 'Email is required']);
    expect(find('[data-field][data-invalid] [aria-invalid=true]')).toBe(input);
    await user.type(input, 'a@example.com');
    expect(document.querySelector('[data-invalid],[aria-invalid]')).toBe(null);
  });

  test('has ids that no other form shares', () => {
    draw({ for: 'mail', hint: 'One' });
    draw({ for: 'mail', hint: 'Two' });
    const hints = screen.getAllByLabelText('Mail').map((input) => descriptionOf(input)[0]);
    expect(hints).toEqual(['One', 'Two']);
  });

  test('takes its label from `labels` or its name, and snippets for its words', () => {
    const label = createRawSnippet(() => ({ render: () => '<b>Bold</b>' }));
    draw([{ for: 'zip' }, { for: 'firstName' }, { for: 'x', label }], {
      labels: { zip: 'Postcode' }
    });
    const names = ['Postcode', 'First name', 'Bold'].map(
      (text) => screen.getByLabelText(text).name
    );
    expect(names).toEqual(['zip', 'firstName', 'x']);
  });

  test('gives other props to the control', async () => {
    const oninput = vi.fn();
    draw({ for: 'city', id: 'own', class: 'wide', 'aria-describedby': 'note', oninput });
    const input = screen.getByLabelText('City');
    await user.type(input, 'a');
    expect([input.id, input.classList[0], oninput.mock.calls.length]).toEqual(['own', 'wide', 1]);
    expect(input.getAttribute('aria-describedby')).toBe('note own:message');
  });

  test('shows a warning while it has no error', async () => {
    const { form } = draw({ for: 'name' }, { initial: { name: 'x' }, warn: { name: () => 'Odd' } });
    await submit(form);
    expect(find('[data-message=warning]').textContent).toBe('Odd');
  });

  test('keeps its control and its text when its name changes', async () => {
    const { form, rerender } = draw({ for: 'rows.0.note', type: 'textarea' });
    const area = screen.getByLabelText('Note');
    await user.type(area, 'Hello');
    await rerender({ fields: [{ for: 'rows.1.note', type: 'textarea' }] });
    await expect.poll(() => form.field('rows.1.note').value).toBe('Hello');
    expect(screen.getByLabelText('Note')).toBe(area);
  });

  test('says so when it has no name', () => {
    expect(() => draw({ label: 'Email' })).toThrow('<FormField> needs `for`');
  });
});

describe('the control', () => {
  test.each([
    ['terms', 'boolean', 'checkbox'],
    ['photo', 'accept:image/*', 'file'],
    ['password', 'required', 'password'],
    ['secretary', 'required', 'text']
  ])('of %s with the rules %s is of type %s', (name, rules, type) => {
    draw({ for: name, label: 'It' }, { rules: { [name]: rules } });
    expect(screen.getByLabelText('It').type).toBe(type);
  });

  test('is a select for options, which starts with no choice', () => {
    const { form } = draw({ for: 'size', options: { s: 'Small', m: 'Medium' } }, { locale: de });
    const select = screen.getByLabelText('Size');
    expect([...select.options].map(({ text }) => text)).toEqual([
      'Bitte auswählen',
      'Small',
      'Medium'
    ]);
    expect(form.values.current).toEqual({ size: '' });
    choose(select, 'm');
    expect(form.values.current).toEqual({ size: 'm' });
  });

  test('is a multiple select with nothing chosen for the person', async () => {
    const { form } = draw({ for: 'days', options: [1, 2], multiple: true });
    await tick();
    expect(form.values.current).toEqual({ days: [] });
    choose(screen.getByLabelText('Days'), '1', '2');
    expect(form.values.current).toEqual({ days: ['1', '2'] });
  });

  test('keeps a choice whose options come later', async () => {
    const { rerender } = draw({ for: 'city', type: 'select' }, { initial: { city: 'Oslo' } });
    await rerender({ fields: [{ for: 'city', type: 'select', options: ['Lyon', 'Oslo'] }] });
    await expect.poll(() => screen.getByLabelText('City').value).toBe('Oslo');
  });

  test('is radios in a fieldset, whose legend names the field', async () => {
    const options = ['slow', { value: 'fast', label: 'Quick' }, { value: 'x', disabled: true }];
    const { form } = draw({ for: 'speed', label: 'Pace', type: 'radio', required: true, options });
    await submit(form);
    expect(descriptionOf(screen.getByRole('group', { name: 'Pace' }))).toEqual([
      'Pace is required'
    ]);
    expect(screen.getByLabelText('x').disabled).toBe(true);
    await user.click(screen.getByLabelText('Quick'));
    expect(form.values.current).toEqual({ speed: 'fast' });
  });

  test('is checkboxes for a list, and shows the error of an item', async () => {
    const { form } = draw(
      { for: 'days', options: ['mon', 'sun'] },
      {
        initial: { days: ['mon'] },
        rules: { days: 'list', 'days.*': (day) => day !== 'sun' || 'Shut' }
      }
    );
    await user.click(screen.getByRole('checkbox', { name: 'sun' }));
    await submit(form);
    expect(form.values.current).toEqual({ days: ['mon', 'sun'] });
    expect(find('[data-invalid] [data-message]').textContent).toBe('Shut');
  });
});

describe('a control of your own', () => {
  test('gets the props and the field', async () => {
    const { form } = draw(
      { own: 'input', for: 'nick', hint: 'Short', placeholder: 'Bo' },
      { rules: { nick: 'minlen:3' } }
    );
    const input = screen.getByLabelText('Nick');
    await user.type(input, 'a');
    await submit(form);
    expect([input.placeholder, input.dataset.dirty, input.value]).toEqual(['Bo', 'true', 'a']);
    expect(descriptionOf(input)).toEqual(['Short', 'Nick must have at least 3 characters']);
  });

  test('is not given the type of a checkbox unasked, since it may be a button', () => {
    draw({ own: 'button', for: 'news' }, { rules: { news: 'boolean' } });
    expect(screen.getByLabelText('News').hasAttribute('type')).toBe(false);
  });
});

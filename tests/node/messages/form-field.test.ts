import { JSDOM } from 'jsdom';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import Fields from '../../dom/messages/Fields.svelte';

const page = (props) => new JSDOM(render(Fields, { props }).body).window;

test('a rendered page posts its values back unchanged, but for secrets', () => {
  const initial = {
    name: '"<b>',
    bio: '\nTwo\nlines',
    size: 2,
    speed: 'fast',
    days: ['mon', 'wed'],
    tags: ['b'],
    news: true,
    password: 'hunter2'
  };
  const fields = [
    { for: 'name', own: 'input' },
    { for: 'bio', type: 'textarea' },
    { for: 'size', options: [1, 2] },
    { for: 'speed', type: 'radio', options: ['slow', 'fast'] },
    { for: 'days', options: ['mon', 'tue', 'wed'] },
    { for: 'tags', options: ['a', 'b'], multiple: true },
    { for: 'news' },
    { for: 'password' }
  ];
  const { document, FormData } = page({ fields, options: { initial } });
  expect([...new FormData(document.forms[0])].map((entry) => entry.join('='))).toEqual([
    'name="<b>',
    'bio=\nTwo\nlines',
    'size=2',
    'speed=fast',
    'days=mon',
    'days=wed',
    'tags=b',
    'news=on',
    'password='
  ]);
});

test('a rendered error describes its control', () => {
  const { document } = page({
    fields: [{ for: 'mail', label: 'Email', hint: 'For receipts' }],
    errors: { mail: 'In use' }
  });
  const input = document.querySelector('label').control;
  const ids = input.getAttribute('aria-describedby').split(' ');
  expect(ids.map((id) => document.getElementById(id).textContent)).toEqual([
    'For receipts',
    'In use'
  ]);
  expect(input.getAttribute('aria-invalid')).toBe('true');
});

test.each(['before', 'after'])('a summary %s the fields links to their controls', (summary) => {
  const { document } = page({
    summary,
    options: { initial: { rows: [{}] } },
    fields: [{ for: 'mail' }, { for: 'rows[0][qty]' }, { for: 'mail' }],
    errors: { mail: 'In use', 'rows.0.qty': 'Too many' }
  });
  const targets = [...document.querySelectorAll('a')].map((link) =>
    document.getElementById(decodeURIComponent(link.getAttribute('href').slice(1)))
  );
  expect(targets.map(({ name, labels }) => [name, labels.length])).toEqual([
    ['mail', 1],
    ['rows[0][qty]', 1]
  ]);
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { control, settle, type, visit } from '../../support/dom.js';
import { draw, drawn, integer, object, press, text } from './draw.js';

const degree = object(
  { subject: text, year: { ...integer, default: 2000 }, honours: { type: 'boolean' } },
  { title: 'Degree', required: ['subject'] }
);
const withDegrees = (more = {}) =>
  object(
    { degrees: { type: 'array', title: 'Studies', items: degree, ...more } },
    { required: ['degrees'] }
  );

test('an added row has its defaults and the focus', async () => {
  const form = await draw(withDegrees({ maxItems: 1 }));
  await press('Add to Studies');
  expect(document.activeElement).toBe(control('degrees.0.subject'));
  expect(screen.getByRole('button', { name: 'Add to Studies' }).disabled).toBe(true);
  type('degrees.0.subject', 'Law');
  expect(await form.send()).toEqual({ degrees: [{ subject: 'Law', year: 2000 }] });
});

test('rows move and go with their values, errors and undrawn properties', async () => {
  const degrees = ['A', 'B', 'C'].map((id) => ({ id, subject: id, year: 1, honours: id === 'B' }));
  const form = await draw(withDegrees(), { initial: { degrees } });
  await visit('degrees.1.year', 'x');
  await press('Move Degree 2 up');
  expect(form.errors.current).toEqual({ 'degrees.0.year': 'Year must be a whole number' });
  expect(document.activeElement.getAttribute('aria-label')).toBe('Move Degree 1 up');
  await press('Move Degree 1 up');
  await press('Remove Degree 2');
  type('degrees.0.year', '1');
  expect(await form.send()).toEqual({ degrees: [degrees[1], degrees[2]] });
  form.reset();
  await settle();
  expect(await form.send()).toEqual({ degrees });
});

test('a required list starts with the rows that it needs, and says when it has too few', async () => {
  const form = await draw(withDegrees({ minItems: 1 }));
  expect(drawn()).toContain('degrees.0.subject');
  await press('Remove Degree 1');
  await form.submit();
  screen.getByRole('group', { name: 'Studies', description: 'Studies must have at least 1 item' });
});

test('lists within lists follow their rows', async () => {
  const row = { type: 'array', title: 'Row', items: { ...integer, title: 'Cell' } };
  const form = await draw(object({ grid: { type: 'array', items: row } }), {
    initial: { grid: [[1], [2, 3]] }
  });
  await press('Move Row 1 down');
  await press('Add to Row 2');
  type('grid.1.1', '4');
  expect(await form.send()).toEqual({
    grid: [
      [2, 3],
      [1, 4]
    ]
  });
});

test('a schema that refers to itself is drawn one level at a time', async () => {
  const form = await draw(
    object({ name: text, boss: { $ref: '#' }, team: { type: 'array', items: { $ref: '#' } } })
  );
  expect(drawn()).toEqual(['name']);
  await press('Add to Boss');
  expect(drawn()).toEqual(['name', 'boss.name']);
  expect(document.activeElement).toBe(control('boss.name'));
  type('boss.name', 'B');
  await press('Add to Team');
  type('team.0.name', 'T');
  expect(await form.send()).toEqual({ boss: { name: 'B' }, team: [{ name: 'T' }] });
  await press('Remove Boss');
  expect(drawn()).toEqual(['name', 'team.0.name']);
  expect(await form.send()).toEqual({ team: [{ name: 'T' }] });
});

test.each([
  ['a default', object({ next: { $ref: '#', default: {} } })],
  ['a list’s default', object({ next: { type: 'array', items: { $ref: '#' }, default: [{}] } })],
  [
    'minItems',
    object({ next: { type: 'array', items: { $ref: '#' }, minItems: 2 } }, { required: ['next'] })
  ],
  ['a condition', object({ a: text }, { if: true, then: object({ next: { $ref: '#' } }) })],
  [
    'a union',
    { anyOf: [object({ next: { $ref: '#' } }), object({ next: { $ref: '#' }, b: text })] }
  ]
])('recursion through %s ends', async (_, schema) => {
  await draw(schema);
  expect(screen.getAllByRole('button', { name: /Add to Next/ }).length).toBeLessThan(5);
});

import { expect, test } from 'vitest';
import { control, mount } from '../../support/dom.js';

const INSTANT = new Date('2030-02-03T09:30:00Z');
const LOCAL = new Date(+INSTANT - INSTANT.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);

test.each([
  ['datetime-local', '2030-02-03 09:30:00+00', LOCAL],
  ['datetime-local', '2030-02-03 15:00:00.123456+05:30', LOCAL],
  ['datetime-local', '2030-02-03 09:30:00 UTC', LOCAL],
  ['datetime-local', '2030-02-03 04:30:00 -0500', LOCAL],
  ['datetime-local', '2030-02-03T10:30:00+01:00[Europe/Oslo]', LOCAL],
  ['datetime-local', '2030-02-03 09:30:00', '2030-02-03T09:30'],
  ['datetime-local', '2030-02-03', '2030-02-03T00:00'],
  ['time', '2030-02-03 09:30:00+00', LOCAL.slice(11)],
  ['datetime-local', 'Sun, 03 Feb 2030 10:30:00 +0100', LOCAL],
  ['time', 'Sun, 03 Feb 2030 09:30:00 GMT', LOCAL.slice(11)],
  ['time', '2030-02-03 09:30:00', '09:30'],
  ['time', '09:30:00.250000', '09:30:00.250'],
  ['time', '9:30:00', '09:30:00'],
  ['time', new Date(2030, 1, 3, 9, 30), '09:30'],
  ['date', '2030-2-3', '2030-02-03'],
  ['date', '2030/02/03 09:30', '2030-02-03'],
  ['month', '2030/2/3', '2030-02'],
  ['month', new Date(2030, 1, 3, 9, 30), '2030-02'],
  ['month', new Date('2030-03-01'), '2030-03']
])('a %s input shows the stored %s, which is no edit', async (type, stored, shown) => {
  const form = mount(`<input name="at" type="${type}">`, { initial: { at: stored } });
  expect(control('at').value).toBe(shown);
  expect(form.modified.current).toBe(false);
  expect(await form.send()).toEqual({ at: shown });
});

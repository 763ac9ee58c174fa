import 'formwell/element';
import { expect, test, vi } from 'vitest';
import { control, find, place, settle, type } from '../support/dom.js';

const FORM = `<form><input name="city" data-rules="required" data-warn="minlen:3" />
  <formwell-message for="city"></formwell-message></form>`;
const MARKUP = `<formwell-form>${FORM}</formwell-form>`;
const message = () => find('formwell-message').textContent.trim();

function hear(element, type) {
  const heard = [];
  element.addEventListener(type, ({ detail }) => heard.push(detail));
  return heard;
}

test('options that were set before the upgrade count', async () => {
  // A template's content is never upgraded.
  const element = place(`<template>${MARKUP}</template>`).content.firstElementChild;
  element.options = { initial: { city: 'Oslo' } };
  place('<div></div>').append(element);
  expect(element.controller.values.current).toEqual({ city: 'Oslo' });
  expect(Object.hasOwn(element, 'options')).toBe(false);
});

test('options that are set straight after it is added come before the markup is read', async () => {
  const element = place(MARKUP.replace('required', 'known'));
  element.options = { validators: { known: () => 'Unknown city' } };
  await element.controller.validate();
  expect(message()).toBe('Unknown city');
});

test('new options make a new controller, which keeps what was typed', async () => {
  const element = place(MARKUP);
  const ready = hear(element, 'formready');
  await settle();
  const first = element.controller;
  type('city', 'Bergen');
  const onSubmit = vi.fn();
  element.options = { onSubmit };
  await element.controller.submit();
  expect(onSubmit.mock.lastCall[0]).toEqual({ city: 'Bergen' });
  expect(ready.map((controller) => controller === first)).toEqual([true, false]);
});

test('bad options throw, and the form goes on working', async () => {
  const element = place(MARKUP);
  const { controller } = element;
  expect(() => (element.options = '{}')).toThrow('must be an object');
  expect(() => (element.options = { rules: { city: 'requird' } })).toThrow('"required"');
  expect(element.controller).toBe(controller);
  await controller.validate();
  expect(message()).toBe('City is required');
});

test("the form's events reach the element", async () => {
  const element = place(MARKUP);
  element.options = { onSubmit: () => 'saved' };
  const [invalid, success] = [hear(element, 'forminvalid'), hear(element, 'formsuccess')];
  await element.controller.submit();
  type('city', 'Oslo');
  await element.controller.submit();
  expect([invalid.map(({ city }) => city), success]).toEqual([['City is required'], ['saved']]);
});

test('a form that arrives later is found, and one that replaces it starts clean', async () => {
  const element = place('<formwell-form></formwell-form>');
  const early = element.controller;
  await settle();
  element.innerHTML = FORM;
  await settle();
  await early.validate();
  expect(message()).toBe('City is required');

  element.innerHTML = FORM.replace('<input', '<input value="Oslo"');
  await settle();
  expect(element.querySelector('form').noValidate).toBe(true);
  expect([element.controller.values.current, message()]).toEqual([{ city: 'Oslo' }, '']);
});

test('it lets go of its form off the page, and keeps its state when it is moved', async () => {
  const element = place(MARKUP);
  const { controller } = element;
  type('city', 'Oslo');
  element.remove();
  expect(element.querySelector('form').noValidate).toBe(false);
  place('<div></div>').append(element);
  await settle();
  expect(element.controller).toBe(controller);
  expect([control('city').value, controller.modified.current]).toEqual(['Oslo', true]);
});

test('a message follows its attributes', async () => {
  const { controller } = place(MARKUP);
  type('city', 'Ås');
  await controller.validate();
  expect(message()).toBe('');
  find('formwell-message').setAttribute('level', 'warning');
  await settle();
  expect(message()).toBe('City must have at least 3 characters');
  find('formwell-message').removeAttribute('for');
  await settle();
  expect(message()).toBe('');
});

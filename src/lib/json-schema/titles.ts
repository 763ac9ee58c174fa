import { readable } from '../data/names.js';
import type { Choice } from './allowed.js';
import type { Outline } from './outline.js';

/** Words joined as in code. Codes such as `en`, `en-GB` or `utf-8` are not, and stay as they are. */
const IDENTIFIER = /^\p{Ll}{3,}([_ -]\p{Ll}+|\p{Lu}\p{Ll}+)*$|^\p{Ll}+(_\p{Ll}+)+$|^no$/u;

/** What a choice is called: its title, or its value made readable. */
export function choiceTitle({ value, title }: Choice): string {
  if (title) return title;
  if (typeof value !== 'string') return JSON.stringify(value);
  return IDENTIFIER.test(value) ? readable(value) : value;
}

/** A property's name made readable. One with dots is no path, and stays as it is. */
export const keyTitle = (key: string): string =>
  (key.includes('.') ? key : readable(key)) || JSON.stringify(key);

/** What a property is called: its title, or its name made readable. */
export const propertyTitle = (outline: Outline, key: string): string =>
  outline.get('title') || keyTitle(key);

import { equal, isContainer, own } from '../data/values.js';
import type { Form } from '../index.js';
import type { Choice } from '../json-schema/allowed.js';
import { isFixed } from '../json-schema/chosen.js';
import { hasJsonChoices } from '../json-schema/json-text.js';
import type { Outline } from '../json-schema/outline.js';
import { choiceTitle } from '../json-schema/titles.js';
import { ownPart } from './alternatives.js';
import type { FieldOverride, Option } from './overrides.js';
import { word, type Word } from './words.js';

/** The text that the option for a value holds. */
export function optionText(outline: Outline, value: unknown): string {
  if (value == null || value === '') return '';
  if (!hasJsonChoices(outline)) return `${value}`;
  // The schema's own spelling, since an object's keys may come in any order.
  return JSON.stringify(outline.choices!.find((one) => equal(one.value, value))?.value ?? value);
}

/** An object or a list in few words: `name: Oslo, floors: 1, 2`. */
const spelled = (value: unknown): string =>
  isContainer(value) && Object.keys(value).length
    ? Object.keys(value)
        .map((key) => `${Array.isArray(value) ? '' : `${key}: `}${spelled(value[key])}`)
        .join(', ')
    : typeof value === 'string' && value.trim()
      ? value
      : JSON.stringify(value);

function titleOf(form: Form, choice: Choice): string {
  const { value, title } = choice;
  if (title) return title;
  if (typeof value === 'boolean') return word(form, value ? 'yes' : 'no');
  return typeof value === 'string' && value.trim() ? choiceTitle(choice) : spelled(value);
}

/**
 * A field's options. What the field holds is among them even if the schema refuses it: otherwise the
 * page would drop it unseen.
 */
export function optionsOf(
  form: Form,
  outline: Outline,
  titles: FieldOverride['options'],
  held: unknown
): Option[] {
  const options = new Map<string, string>();
  const given: unknown = titles ?? outline.get('enumNames');
  (outline.choices ?? [{ value: true }, { value: false }]).forEach((choice, index) => {
    const text = optionText(outline, choice.value);
    const key = Array.isArray(given)
      ? `${index}`
      : isContainer(choice.value)
        ? text
        : `${choice.value}`;
    if (text && !options.has(text))
      options.set(text, `${own(given, key) ?? titleOf(form, choice)}`);
  });
  for (const text of [held ?? []].flat().map(String))
    if (text && !options.has(text)) options.set(text, choiceTitle({ value: text }));
  return Array.from(options, ([value, label]) => ({ value, label }));
}

/** What each alternative of a chooser is called: its title, its constant, its type or its number. */
export function alternativeTitles(
  form: Form,
  alternatives: Outline[],
  titles: FieldOverride['options']
): string[] {
  const types = alternatives.map((one) => (isFixed(one) ? '' : one.types[0]));
  return alternatives.map((one, index) => {
    const title = own(titles, `${index}`) ?? ownPart(one).get('title');
    if (title) return `${title}`;
    if (isFixed(one)) return titleOf(form, one.choices![0]);
    const type = types[index];
    const isOnly = type && types.indexOf(type) === types.lastIndexOf(type);
    return isOnly ? word(form, `type-${type}` as Word) : word(form, 'option', index + 1);
  });
}

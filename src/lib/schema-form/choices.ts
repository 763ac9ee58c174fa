import type { Form } from '../index.js';
import type { Outline } from '../json-schema/outline.js';
import { choiceTitle } from '../json-schema/titles.js';
import { word } from './words.js';

/**
 * The titles of a field's options, by the text that each posts. What the field holds is among them
 * even if the schema refuses it: otherwise the page would drop it unseen.
 */
export function optionsOf(form: Form, outline: Outline, held: unknown): Map<string, string> {
  const options = new Map<string, string>();
  const choices = outline.choices ?? [{ value: true }, { value: false }];
  for (const choice of [...choices, ...[held].flat().map((value) => ({ value, title: '' }))]) {
    const { value, title } = choice as { value: unknown; title?: string };
    if (value == null || value === '' || options.has(`${value}`)) continue;
    const isAnswer = typeof value === 'boolean' && !title;
    options.set(`${value}`, isAnswer ? word(form, value ? 'yes' : 'no') : choiceTitle(choice));
  }
  return options;
}

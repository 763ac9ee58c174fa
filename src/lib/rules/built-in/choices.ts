import type { Test } from '../check.js';
import { readPlain } from '../numbers.js';
import { textOf } from '../../data/text.js';
import { isEmpty } from '../../data/values.js';
import { ifFilled, itemsOf, SOME, taking, type BuiltIn, type BuiltIns } from './rule.js';

const choiceRule = (mustBeAmong: boolean): BuiltIn =>
  taking(SOME, (choices) => {
    const among = new Set<unknown>(choices.flatMap((text) => [text, readPlain(text) ?? text]));
    const test = ifFilled((value) =>
      itemsOf(value).every((item) => {
        if (typeof item === 'object') return false;
        const choice = typeof item === 'number' ? item : String(item);
        // A space must not get a forbidden word through.
        return mustBeAmong
          ? among.has(choice)
          : !among.has(choice) && !among.has(String(item).trim());
      })
    );
    // Blank text is none of the choices, so it must not come out as it went in.
    return (value, scope) =>
      mustBeAmong && typeof value === 'string' && isEmpty(value)
        ? { value: '' }
        : test(value, scope);
  });

/** The test of a regular expression. Unlike `test`, `search` keeps no place between calls. */
export const matches = (expression: RegExp): Test =>
  ifFilled((value) => (textOf(value)?.search(expression) ?? -1) >= 0);

/** The rules whose parameters say what is allowed. */
export const choices: BuiltIns = {
  in: choiceRule(true),
  'not-in': choiceRule(false),
  pattern: taking(/^\/.+\/[a-z]*$/s, ([literal, extra]) => {
    const end = literal.lastIndexOf('/');
    try {
      return !extra && matches(new RegExp(literal.slice(1, end), literal.slice(end + 1)));
    } catch {
      return false;
    }
  })
};

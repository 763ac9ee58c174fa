import type { Test } from '../check.js';
import { readPlain } from '../numbers.js';
import { canonical, textOf } from '../../data/text.js';
import { ifFilled, itemsOf, SOME, taking, type BuiltIn, type BuiltIns } from './rule.js';

const choiceRule = (mustBeAmong: boolean): BuiltIn =>
  taking(SOME, (choices) => {
    const among = new Set<unknown>(choices.flatMap((text) => [text, readPlain(text) ?? text]));
    return ifFilled((value) =>
      itemsOf(value).every((item) => {
        if (typeof item === 'object') return false;
        const isAmong = among.has(typeof item === 'number' ? item : String(item));
        // Neither a space nor another spelling of an accent may get a forbidden word through.
        return mustBeAmong ? isAmong : !isAmong && !among.has(canonical(String(item).trim()));
      })
    );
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

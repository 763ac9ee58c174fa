import { defineForm } from 'formwell';
import * as packs from 'formwell/locales';
import { mistakeIn } from './mistake.js';

export type Trial = Record<'rules' | 'value' | 'other' | 'locale', string>;

export type Verdict =
  | { kind: 'passes'; value: unknown }
  | { kind: 'fails'; messages: string[] }
  | { kind: 'mistake'; message: string };

export const locales = ['en-US', 'en-GB', 'en-IN', ...Object.keys(packs)];

/** Checks a value as a server would: a definition is a Standard Schema. */
export function judge({ rules, value, other, locale }: Trial): Verdict {
  let definition;
  try {
    definition = defineForm({
      rules: { value: rules },
      locale: packs[locale as keyof typeof packs] ?? (locale || undefined)
    });
  } catch {
    return { kind: 'mistake', message: mistakeIn(rules) };
  }
  // Built-in rules answer at once, so there is no promise to wait for.
  const result = definition['~standard'].validate({ value, other });
  if (result instanceof Promise) throw new Error('A built-in rule was async');
  if (!result.issues) return { kind: 'passes', value: result.value.value };
  return { kind: 'fails', messages: result.issues.map(({ message }) => message) };
}

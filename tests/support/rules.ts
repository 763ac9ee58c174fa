import { parseForm } from 'formwell/server';

/** Checks one field, named `field`, beside the values in `others`. */
export const post = (rules, input, { others = {}, ...options } = {}) =>
  parseForm({ ...others, field: input }, { ...options, rules: { field: rules } });

/** What rules make of an input: its `value`, or the name of the rule that it `fails`. */
export async function verdict(rules, input, options = {}) {
  const { valid, values, issues } = await post(rules, input, options);
  return valid ? { value: values.field } : { fails: issues.map(({ rule }) => rule).join() };
}

/** The message that an input gets. */
export const message = async (rules, input, options = {}) =>
  (await post(rules, input, options)).errors.field;

/** The verdict on any value at all, as code in a browser can set, past the server's shape checks. */
export function verdictOnValue(rules, value, options = {}) {
  const giving = { '~standard': { version: 1, vendor: 'test', validate: () => ({ value }) } };
  return verdict([giving, rules], undefined, options);
}

/** A table row for each of a rule's inputs, from inputs by rule string. */
export const rows = (inputsByRules) =>
  Object.entries(inputsByRules).flatMap(([rules, inputs]) => inputs.map((input) => [rules, input]));

/** The name of the last rule in a rule string that has no `|` inside a parameter. */
export const lastRule = (rules) => rules.split('|').at(-1).split(':')[0].trim();

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkValues, ruleTreeOf, type Outcome } from './check-values.js';
import type { SharedOptions } from './definition.js';
import { isIndex } from './names.js';
import { shape } from './shape.js';
import type { Values } from './values.js';

function toResult({ values, issues }: Outcome): StandardSchemaV1.Result<Values> {
  if (!issues.length) return { value: values };
  return {
    issues: issues.map(({ name, message }) => ({
      message,
      path: name ? name.split('.').map((key) => (isIndex(key) ? +key : key)) : []
    }))
  };
}

/** Declares the options that the browser and the server share. A mistake in a rule throws. */
export function defineForm(options: SharedOptions): SharedOptions & StandardSchemaV1<Values> {
  const tree = ruleTreeOf(options);
  function validate(input: unknown): ReturnType<StandardSchemaV1.Props<Values>['validate']> {
    const outcome = checkValues(shape(input, [tree]), options);
    return outcome instanceof Promise ? outcome.then(toResult) : toResult(outcome);
  }
  return { ...options, '~standard': { version: 1, vendor: 'formwell', validate } };
}

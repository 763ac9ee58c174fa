import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Description } from '../json-schema/description.js';
import type { RuleIssue } from '../rules/call.js';
import type { CheckList, Failure } from '../rules/check.js';
import type { Converts, SchemaCall } from '../rules/schema-fields.js';
import { pauses, type FormValidator } from '../rules/validator.js';
import { convertInput } from './convert.js';

type Answer = ReturnType<StandardSchemaV1.Props['validate']>;

const toCheck = (
  validate: (input: unknown, call?: SchemaCall) => Answer
): StandardSchemaV1 & Converts => ({
  // Converting makes a copy, so the form need not.
  '~convert': (input) => input,
  '~standard': {
    version: 1,
    vendor: 'formwell',
    validate: (input, options) => validate(input, options?.libraryOptions)
  }
});

/** Where a field could not be read, the schema would speak of types, so our own failure stands in. */
function reword(issue: RuleIssue, misread: Map<string, Failure>): RuleIssue {
  const { path = [] } = issue;
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  const formwell = misread.get(`${keys.join('.')}.`);
  return formwell ? { path, formwell, message: '' } : issue;
}

/** A check that converts a form's values, and lets the schema judge them. */
export const judgedBy = (schema: StandardSchemaV1, root: Description): StandardSchemaV1 =>
  toCheck((input, call) => {
    const misread = new Map<string, Failure>();
    const answer = schema['~standard'].validate(convertInput(root, input, call, misread));
    const conclude = (result: Awaited<Answer>): Answer =>
      result.issues ? { issues: Array.from(result.issues, (one) => reword(one, misread)) } : result;
    return answer instanceof Promise ? answer.then(conclude) : conclude(answer);
  });

/** A field's own checks, after one that converts its value. What cannot be read stays as typed. */
export function afterConversion([field, other]: Description[], list: CheckList): CheckList {
  const convert = toCheck((input, call) => {
    const misread = new Map<string, Failure>();
    const value = other ? input : convertInput(field, input, call, misread);
    return { value: misread.size || value == null ? input : value };
  });
  return field ? [convert, list] : list;
}

/** A check of the whole form, which gets the converted values if it is a function. */
export function onConverted(
  root: Description,
  check: FormValidator | StandardSchemaV1
): typeof check {
  if ('~standard' in check) return check;
  const copy: FormValidator & Converts = (values, context) => check(values, context);
  copy['~convert'] = (values, call) => convertInput(root, values, call);
  if (pauses.has(check)) pauses.set(copy, pauses.get(check)!);
  return copy;
}

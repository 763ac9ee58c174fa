import type { Check, CheckList } from './check.js';
import type { FormChecks, SharedOptions } from './definition.js';

/** Turns a field's list into checks. An unknown rule or a bad parameter throws. */
export type Compile = (list: CheckList, fieldName: string) => readonly Check[];

/** Makes a form's compiler, which parses each distinct rule string once. */
export declare function createCompiler(validators: SharedOptions['validators']): Compile;

/** The checks of the `validate` option. */
export const compileFormChecks = (validate: FormChecks = []): Check[] =>
  [validate].flat().map((custom) => ({
    rule: '~standard' in custom ? 'schema' : 'validate',
    params: [],
    custom: custom as Check['custom'],
    formLevel: true
  }));

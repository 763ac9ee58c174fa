import { BROWSER, DEV } from 'esm-env';
import { matches } from './built-in/choices.js';
import { builtIns } from './built-in/index.js';
import type { BuiltIn } from './built-in/rule.js';
import type { Check, CheckList } from './check.js';
import type { FormChecks, SharedOptions } from './definition.js';
import { explain } from './explain.js';
import { parseRules, type ParsedRule } from './parse.js';
import { own } from '../data/values.js';

/** Turns a field's list into checks. An unknown rule or a bad parameter throws. */
export type Compile = (list: CheckList, fieldName: string) => readonly Check[];

/** Makes a form's compiler, which parses each distinct rule string once. */
export function createCompiler(validators: SharedOptions['validators']): Compile {
  const compiled = new Map<CheckList, readonly Check[]>();

  return (list, fieldName) => {
    const known = compiled.get(list);
    if (known) return known;
    const checks: Check[] = [];

    function refuse(rule: unknown, problem: string | false): never {
      throw new Error(`Formwell: the rule "${rule}" of "${fieldName}" ${problem || 'is wrong.'}`);
    }

    function toCheck(parsed: ParsedRule): Check {
      const { rule } = parsed;
      const params = parsed.params as string[];
      const custom = own(validators, rule) as Check['custom'];
      const builtIn = own(builtIns, rule) as BuiltIn | undefined;
      if (!parsed.params.includes(undefined)) {
        if (custom) return { rule, params, custom };
        const test = builtIn?.(params, [...checks]);
        if (test) return { rule, params, test };
      }
      refuse(
        rule,
        (DEV || !BROWSER) && explain(parsed, Object.keys({ ...builtIns, ...validators }))
      );
    }

    function add(item: CheckList): void {
      if (typeof item === 'string') {
        for (const parsed of parseRules(item)) checks.push(toCheck(parsed));
      } else if (Array.isArray(item)) {
        item.forEach(add);
      } else if (item instanceof RegExp) {
        checks.push({ rule: 'pattern', params: [`${item}`], test: matches(item) });
      } else {
        // An ArkType schema is a function too.
        const isSchema = '~standard' in Object(item);
        if (!isSchema && typeof item !== 'function')
          refuse(item, (DEV || !BROWSER) && 'is not a check.');
        const custom = item as Check['custom'];
        checks.push({ rule: isSchema ? 'schema' : 'custom', params: [], custom });
      }
    }

    add(list);
    if (typeof list === 'string') compiled.set(list, checks);
    return checks;
  };
}

/** The checks of the `validate` option. */
export const compileFormChecks = (validate: FormChecks = []): Check[] =>
  [validate].flat().map((custom) => ({
    rule: '~standard' in custom ? 'schema' : 'validate',
    params: [],
    custom: custom as Check['custom'],
    formLevel: true
  }));

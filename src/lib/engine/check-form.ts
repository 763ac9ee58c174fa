import type { Failure } from '../rules/check.js';
import { toPath } from '../data/names.js';
import {
  clone,
  containerFor,
  equal,
  getAt,
  isContainer,
  isEmpty,
  merge,
  own,
  setAt,
  type Values
} from '../data/values.js';
import { isDisabled } from './check-field.js';
import type { Engine } from './engine.js';
import type { Field } from './field.js';
import { ask, inRound } from './run.js';

function convert(field: Field, value: unknown, withDisabled: boolean): unknown {
  const { verdict } = field;
  if (verdict && verdict.value !== field.value) value = clone(verdict.value);
  field.children?.forEach((child, key) => {
    if (child.state.binding?.disabled) {
      if (isContainer(value) && !withDisabled) delete value[key];
    } else if (child.children || child.verdict?.value !== child.value) {
      const before = own(value, key);
      const after = convert(child, before, withDisabled);
      if (after !== before) (value = containerFor(value, key))[key] = after;
    }
  });
  return value;
}

/** A copy of the values as the fields' rules converted them, by default less the disabled ones. */
const convertedValues = ({ root }: Engine, withDisabled = false): Values =>
  convert(root, clone(root.value), withDisabled) as Values;

/** The values to submit: as the rules, and then the schemas, converted them. */
export function checkedValues(engine: Engine): Values {
  const converted = convertedValues(engine);
  const outputs = engine.formVerdicts.flatMap((verdict) =>
    verdict?.value === undefined || verdict.failures.length ? [] : [verdict.value]
  );
  if (!outputs.length) return converted;

  // A schema drops what it does not know, but what a field's own rules checked belongs too.
  const values = outputs.reduce(merge, undefined);
  for (const { name, key, state, verdict, ruleTrees, checks } of engine.root.all()) {
    if (state.binding?.disabled) {
      const holder = getAt(values, toPath(name)!.slice(0, -1));
      if (isContainer(holder)) delete holder[key];
    }
    if (!verdict || !(ruleTrees.length || (checks.length && !isEmpty(verdict.value)))) continue;
    const path = toPath(name)!;
    if (getAt(values, path) === undefined) setAt(values, path, getAt(converted, path));
  }
  return values as Values;
}

/** Runs the `validate` option on the whole form, and passes its failures to the fields it blames. */
export function checkForm(engine: Engine): void {
  const { root, formChecks, formVerdicts, edits } = engine;
  const blamesDisabled = ({ name }: Failure): unknown => root.at(name!).closest(isDisabled);
  let pending = false;
  inRound(root, () => {
    const values = engine.live && convertedValues(engine);
    engine.formVerdicts = formChecks.map((check, index) => {
      if (!values) return undefined;
      let verdict = ask(root, check, values);
      // A schema that misses a disabled value stops there, short of its checks across fields.
      if (check.rule === 'schema' && verdict?.failures.some(blamesDisabled))
        verdict = ask(root, check, convertedValues(engine, true));
      if (verdict) return verdict;
      pending = true;
      // Until the new answer comes the old one stands, or every message would flicker on each key.
      const stands = ({ name }: Failure): boolean =>
        check.rule === 'schema' || !edits.has(root.at(name!));
      return { value: undefined, failures: formVerdicts[index]?.failures.filter(stands) ?? [] };
    });
  });
  root.verdict = { value: root.value, failures: [], pending };
  engine.redisplay(root);

  const blame = new Map<Field, Failure[]>();
  for (const failure of engine.formVerdicts.flatMap((verdict) => verdict?.failures ?? [])) {
    if (blamesDisabled(failure)) continue;
    // Nothing could show a message for a row that is not there.
    const target = root.at(failure.name!).closest((above) => !above.isGone)!;
    if (!blame.get(target)?.push(failure)) blame.set(target, [failure]);
  }
  for (const field of [...engine.blamed, ...blame.keys()]) {
    if (equal(field.blame, blame.get(field))) continue;
    field.blame = blame.get(field);
    engine.redisplay(field);
  }
  engine.blamed = [...blame.keys()];
}

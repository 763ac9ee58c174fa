import { toPath } from '../../data/names.js';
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
} from '../../data/values.js';
import type { Failure } from '../../rules/check.js';
import type { Engine } from '../engine.js';
import type { Field } from '../field.js';
import { ask, endRound } from './run.js';

const isDisabled = ({ state }: Field): unknown => state.binding?.disabled;

/** A field's value as its checks converted it. A schema gets back an unedited date that was given. */
function convertedOf({ engine, verdict, value, state: { givenDate } }: Field): unknown {
  if (givenDate && givenDate.text === value && engine.options['~fields']) return givenDate.date;
  return verdict ? verdict.value : value;
}

function convert(field: Field, value: unknown, withDisabled?: boolean): unknown {
  const converted = convertedOf(field);
  if (converted !== field.value) value = clone(converted);
  field.children?.forEach((child, key) => {
    if (child.isOff || isDisabled(child)) {
      if (isContainer(value) && (child.isOff || !withDisabled)) delete value[key];
    } else if (child.children || convertedOf(child) !== child.value) {
      const before = own(value, key);
      const after = convert(child, before, withDisabled);
      if (after !== before) (value = containerFor(value, key))[key] = after;
    }
  });
  return value;
}

/** A copy of the values as the fields' rules converted them, by default less the disabled ones. */
const convertedValues = ({ root }: Engine, withDisabled?: boolean): Values =>
  convert(root, clone(root.value), withDisabled) as Values;

/** The values to submit: as the rules, and then the schemas, converted them. */
export function checkedValues(engine: Engine): Values {
  const converted = convertedValues(engine);
  const outputs = engine.formVerdicts.flatMap((verdict) =>
    verdict?.value === undefined || verdict.failures.length ? [] : [verdict.value]
  );
  if (!outputs.length) return converted;

  const values = outputs.reduce(merge, undefined);
  for (const field of engine.root.all()) {
    const { name, key, verdict, ruleTrees, checks } = field;
    const path = toPath(name) ?? [];
    const holder = (field.isOff || isDisabled(field)) && getAt(values, path.slice(0, -1));
    if (isContainer(holder)) delete holder[key];
    // A schema drops what it does not know, but what a field's own rules checked belongs too.
    const wasChecked = verdict && (ruleTrees.length || (checks.length && !isEmpty(verdict.value)));
    if (wasChecked && !engine.options['~fields'] && getAt(values, path) === undefined)
      setAt(values, path, getAt(converted, path));
  }
  return values as Values;
}

function passBlame(engine: Engine, failures: Failure[]): void {
  const blame = new Map<Field, Failure[]>();
  for (const failure of failures) {
    const named = engine.root.at(failure.name!);
    // A schema that fails has no output, so it blocks even where an `only-if` is false.
    const isLeftOut = (above: Field): unknown =>
      isDisabled(above) || (above.isOff && failure.rule === 'validate');
    if (named.closest(isLeftOut)) continue;
    // Nothing could show a message for a row that is not there.
    const target = named.closest((above) => !above.isGone)!;
    if (!blame.get(target)?.push(failure)) blame.set(target, [failure]);
  }
  for (const field of [...engine.blamed, ...blame.keys()]) {
    if (equal(field.blame, blame.get(field))) continue;
    field.blame = blame.get(field);
    engine.redisplay(field);
  }
  engine.blamed = [...blame.keys()];
}

/** Runs the `validate` option on the whole form, and passes its failures to the fields it blames. */
export function checkForm(engine: Engine): void {
  const { root, formChecks, formVerdicts, edits } = engine;
  const blamesDisabled = ({ name }: Failure): unknown => root.at(name!).closest(isDisabled);
  const values = engine.live && convertedValues(engine);
  let pending = false;
  root.round = ++engine.rounds;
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
  endRound(root);
  root.verdict = { value: root.value, failures: [], pending };
  engine.redisplay(root);
  passBlame(
    engine,
    engine.formVerdicts.flatMap((verdict) => verdict?.failures ?? [])
  );
}

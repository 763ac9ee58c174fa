import type { Check } from '../rules/check.js';
import { counts } from './check-field.js';
import { showMode } from './display.js';
import type { Engine } from './engine.js';
import type { Field } from './field.js';
import { dropRuns, type Run } from './run.js';

/** Marks a field as left by the user, which shows its messages if its `show` mode says so. */
export function touch(field: Field, edited: boolean | undefined = field.state.edited): void {
  const { state, engine } = field;
  const mode = showMode(field);
  state.touched = true;
  state.shown ||= mode === 'change' ? edited : mode !== 'submit';
  engine.redisplay(field);
  // The items of a group show their messages when it does.
  if (state.binding) field.children?.forEach((item) => engine.redisplay(item));
}

/** Whether a check may answer differently although nothing in the form has changed. */
const isImpure = ({ custom, params }: Check): boolean => !!custom || params[0] === 'today';

/** Lets a field's debounced validators run. A retry also redoes its impure and its failed checks. */
function arm(field: Field, retry: boolean): void {
  const { state, parent } = field;
  if (retry && state.runs)
    dropRuns(state, ({ verdict }) => verdict?.failures[0]?.rule === 'unchecked');
  if ((!state.armed || retry) && (!parent || field.checks.some(isImpure) || field.warningVerdict))
    field.engine.recheck(field);
  state.armed = true;
}

/** Checks the fields that count in earnest, shows their messages, and returns them. */
export function reveal(engine: Engine, fields: Field[], retry: boolean): Field[] {
  if (!engine.live) engine.recheckAll();
  engine.live = true;
  arm(engine.root, retry);
  const counted = fields.filter(counts);
  for (const field of counted) {
    arm(field, retry);
    field.state.shown = true;
    if (field.failures.length || field.warningVerdict) engine.redisplay(field);
  }
  return counted;
}

/**
 * Ends the waits of the fields' debounced validators. If any of those fields, or the form, has still
 * to get an answer, it returns a promise of the next change.
 */
export function hurry(
  engine: Engine,
  includes: (field: Field) => boolean
): Promise<void> | undefined {
  const pending = (): Field[] =>
    [...engine.pending].filter((field) => !field.parent || includes(field));
  const waiting = (): Run[] =>
    pending().flatMap(({ state }) => state.runs?.filter((run) => run.hurry) ?? []);
  // An answer that comes at once may bring on the next debounced validator.
  for (let runs = waiting(); runs.length; runs = waiting()) for (const run of runs) run.hurry?.();
  return pending().length ? engine.nextBatch() : undefined;
}

/** Checks fields and those below them, shows their errors, and resolves to whether all passed. */
export async function validate(engine: Engine, tops: Field[]): Promise<boolean> {
  const { era } = engine;
  const includes = (field: Field): boolean => !!field.closest((above) => tops.includes(above));
  const fields = (): Field[] => tops.flatMap((top) => top.all());
  const show = (retry: boolean): void => engine.batch(() => reveal(engine, fields(), retry));

  show(true);
  for (let change; (change = hurry(engine, includes));) {
    await change;
    if (era !== engine.era) return false;
  }
  // A form-level check may have blamed a name that had no field before.
  show(false);
  return ![...engine.failing].some(includes);
}

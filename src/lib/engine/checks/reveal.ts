import type { Check } from '../../rules/check.js';
import type { Engine } from '../engine.js';
import type { Field } from '../field.js';
import type { Run } from './run.js';

/** Marks a field as left by the user, which shows its messages if its `show` mode says so. */
export function touch(field: Field, edited: boolean = field.state.isEdited): void {
  const { state, engine, showMode } = field;
  state.touched = true;
  state.showsMessages ||= showMode === 'change' ? edited : showMode !== 'submit';
  engine.redisplay(field);
  // The items of a group show their messages when it does.
  if (state.binding) field.children?.forEach((item) => engine.redisplay(item));
}

/** Hides a field's messages until it is next left, and with `untouch` forgets that it ever was. */
export function conceal(field: Field, untouch?: boolean): void {
  field.state.showsMessages = false;
  if (untouch) field.state.touched = false;
  field.engine.redisplay(field);
}

/** Whether a check may answer differently although nothing in the form has changed. */
const isImpure = ({ custom, params }: Check): unknown => custom || params[0]?.startsWith('today');

const wasUnchecked = ({ verdict }: Run): boolean => verdict?.failures[0]?.rule === 'unchecked';

/** Lets a field's debounced validators run. A retry also redoes its impure and failed checks. */
function activate(field: Field, retry: boolean): void {
  const { state } = field;
  if (!retry && state.isActive) return;
  if (retry && state.runs) state.dropRuns(wasUnchecked);
  if (!field.parent || field.warningVerdict || field.checks.some(isImpure))
    field.engine.recheck(field);
  state.activate();
}

/** Checks the fields that count, debounced validators too. Unless quiet, they show their messages. */
export function checkFully(
  engine: Engine,
  fields: Field[],
  retry: boolean,
  then: 'quiet' | 'show' | 'touch'
): void {
  if (!engine.live) for (const field of engine.root.all()) engine.recheck(field);
  engine.live = true;
  activate(engine.root, retry);
  fields.forEach((field) => {
    if (!field.counts) return;
    activate(field, retry);
    if (then === 'quiet') return;
    const { state } = field;
    state.showsMessages = true;
    if (field.failures.length || field.warningVerdict) engine.redisplay(field);
    if (then === 'touch' && !state.touched && (field.listed || field.rules.length))
      engine.markTouched(field);
  });
}

/**
 * Ends the waits of the fields' debounced validators. If any of those fields, or the form, has still
 * to get an answer, it returns a promise of the next change.
 */
export function endPauses(
  engine: Engine,
  includes: (field: Field) => boolean
): Promise<boolean> | undefined {
  const pending = (): Field[] =>
    [...engine.pending].filter((field) => !field.parent || includes(field));
  const waiting = (): Run[] =>
    pending().flatMap(({ state }) => state.runs?.filter((run) => run.endPause) ?? []);
  // An answer that comes at once may bring on the next debounced validator.
  for (let runs = waiting(); runs.length; runs = waiting())
    for (const run of runs) run.endPause?.();
  return pending().length ? engine.nextBatch() : undefined;
}

/** Checks fields and those below them, shows their errors, and resolves to whether all passed. */
export async function validate(engine: Engine, tops: Field[]): Promise<boolean> {
  const includes = (field: Field): boolean => !!field.closest((above) => tops.includes(above));
  const fields = (): Field[] => tops.flatMap((top) => top.all());
  const show = (retry: boolean): void =>
    engine.batch(() => checkFully(engine, fields(), retry, 'show'));

  show(true);
  for (let change; (change = endPauses(engine, includes));) if (!(await change)) return false;
  // A form-level check may have blamed a name that had no field before.
  show(false);
  return ![...engine.failing].some(includes);
}

import type { Check } from '../rules/check.js';
import { counts } from './check-field.js';
import { showMode } from './display.js';
import type { Engine } from './engine.js';
import type { Field } from './field.js';
import { dropRuns } from './run.js';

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

/** Shows the messages of fields, lets their debounced validators run, and redoes impure checks. */
export function reveal(engine: Engine, fields: Field[], retry: boolean): void {
  if (!engine.live) engine.recheckAll();
  engine.live = true;
  for (const field of [engine.root, ...fields]) {
    const { state, parent } = field;
    if (retry && state.runs) {
      dropRuns(state, ({ verdict }) => verdict?.failures[0]?.rule === 'unchecked');
    }
    if (!state.armed || retry) {
      if (!parent || field.checks.some(isImpure) || field.warningVerdict) engine.recheck(field);
    }
    state.armed = true;
  }
  for (const field of fields) {
    if (!counts(field)) continue;
    field.state.shown = true;
    if (field.failures.length || field.warningVerdict) engine.redisplay(field);
  }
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
  for (
    let waiting;
    (waiting = pending().flatMap(({ state }) => state.runs?.filter((run) => run.hurry) ?? []))
      .length;
  ) {
    for (const run of waiting) run.hurry?.();
  }
  return pending().length ? engine.nextBatch() : undefined;
}

/** Checks fields and those below them, shows their errors, and resolves to whether all passed. */
export async function validate(engine: Engine, tops: Field[]): Promise<boolean> {
  const { era } = engine;
  const includes = (field: Field): boolean => !!field.closest((above) => tops.includes(above));
  const show = (retry: boolean): void =>
    engine.batch(() =>
      reveal(
        engine,
        tops.flatMap((top) => top.all()),
        retry
      )
    );

  show(true);
  for (let change; (change = hurry(engine, includes));) {
    await change;
    if (era !== engine.era) return false;
  }
  // A form-level check may have blamed a name that had no field before.
  show(false);
  return ![...engine.failing].some(includes);
}

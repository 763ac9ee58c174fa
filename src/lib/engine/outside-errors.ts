import { toFailures } from '../rules/call.js';
import { isContainer } from '../data/values.js';
import { counts } from './check-field.js';
import type { Engine } from './engine.js';
import type { Field, FieldState } from './field.js';

/** What happens to a form while its values are being sent, which an answer cannot know of. */
export interface Sending {
  /** The state that each row had. */
  rows: Map<Field, FieldState>;
  /** The states of the fields that a person has edited since. */
  retyped: Set<FieldState>;
}

/** Notes how a form stands as its values are sent. */
export function startSending({ root }: Engine): Sending {
  const rows = new Map<Field, FieldState>();
  function note(field: Field): void {
    if (field.value === undefined) return;
    if (field.isRow) rows.set(field, field.state);
    field.children?.forEach(note);
  }
  note(root);
  return { rows, retyped: new Set() };
}

/** The field that stands now for one that was sent. Its row may have moved or gone since. */
function asSent(field: Field): Field {
  const rows = field.engine.sending?.rows;
  const row = rows && field.closest((above) => rows.has(above));
  const state = row && rows.get(row);
  if (!state || state === row.state) return field;
  if (state.field.state !== state) return asSent(row.parent!);
  return state.field.at(field.name.slice(row.name.length + 1));
}

function clear(field: Field, given: unknown): void {
  if (isContainer(given) && (!Array.isArray(given) || given.some(isContainer))) {
    for (const name of Object.keys(given)) clear(field.at(name), given[name]);
  } else {
    const target = asSent(field);
    target.state.outside = undefined;
    field.engine.redisplay(target);
  }
}

/** Sets errors from outside, by name, nested or flat. A name with no message loses its error. */
export function setErrors(engine: Engine, errors: object): void {
  clear(engine.root, errors);
  for (const failure of toFailures(errors, 'external')) {
    // An error that its own field could not show goes to the nearest one that can.
    const field = asSent(engine.root.at(failure.name!)).closest(counts)!;
    engine.rejections++;
    if (engine.sending?.retyped.has(field.state)) continue;
    field.state.outside = [...(field.state.outside ?? []), { ...failure, name: undefined }];
    engine.redisplay(field);
  }
}

/** Shows a field's error as the form's own too, for as long as the field has it. */
export function repeatOnForm({ engine, name }: Field): void {
  const message = engine.errors.get(name);
  engine.root.state.outside = [{ rule: 'external', params: [], message, name }];
  engine.redisplay(engine.root);
}

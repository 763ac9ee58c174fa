import { isContainer } from '../../data/values.js';
import { toFailures } from '../../rules/call.js';
import type { Engine } from '../engine.js';
import type { Field } from '../field.js';
import type { Sent } from '../submit.js';

/** The field that stands now for one that was sent. Its row may have moved or gone since. */
function asSent(field: Field, sent: Sent | undefined): Field {
  const row = sent && field.closest((above) => sent.rows.has(above));
  const state = row && sent.rows.get(row);
  if (!state || state === row.state) return field;
  if (state.field.state !== state) return asSent(row.parent!, sent);
  return state.field.at(field.name.slice(row.name.length + 1));
}

function clear(field: Field, given: unknown, sent: Sent | undefined): void {
  if (isContainer(given) && (!Array.isArray(given) || given.some(isContainer))) {
    for (const name of Object.keys(given)) clear(field.at(name), given[name], sent);
  } else {
    const target = asSent(field, sent);
    target.state.outsideErrors = undefined;
    field.engine.redisplay(target);
  }
}

/**
 * Sets errors from outside, by name, nested or flat. A name with no message loses its error. Returns
 * whether any of them shows.
 */
export function setErrors(engine: Engine, errors: object): boolean {
  const { root, submit } = engine;
  const sent = submit?.sent;
  let shows = false;
  clear(root, errors, sent);
  for (const failure of toFailures(errors, 'external')) {
    // An error that its own field could not show goes to the nearest one that can.
    const field = asSent(root.at(failure.name!), sent).closest(({ counts }) => counts)!;
    const { state } = field;
    if (sent) sent.refused = true;
    const isUnvisited = submit?.isQuiet && field.parent && !state.touched && !state.isEdited;
    if (isUnvisited || sent?.retyped.has(state)) continue;
    state.outsideErrors = [...(state.outsideErrors ?? []), { ...failure, name: undefined }];
    engine.redisplay(field);
    shows = true;
  }
  return shows;
}

/** Shows a field's error as the form's own too, for as long as the field has it. */
export function repeatOnForm({ engine, name }: Field): void {
  const message = engine.errors.get(name);
  engine.root.state.outsideErrors = [{ rule: 'external', params: [], message, name }];
  engine.redisplay(engine.root);
}

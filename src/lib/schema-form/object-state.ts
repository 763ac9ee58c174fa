import { clone, own } from '../data/values.js';
import { Conversion } from '../json-schema/convert.js';
import { Marked } from '../json-schema/marked.js';
import { choiceMark, fromFieldKey, isMark, toFieldKey } from '../json-schema/marks.js';
import type { Outline } from '../json-schema/outline.js';
import { Unmarked } from '../json-schema/unmark.js';
import { alternativesOf, bestFit, chooseAll, type Step } from './alternatives.js';
import type { Shared } from './context.js';
import type { Spec } from './spec.js';
import { notesWithin } from './start.js';
import { blankUnanswered, isUnanswered } from './unanswered.js';

/** What an object's value decides about its fields. */
export interface ObjectState {
  /** Its outline with the alternatives that are chosen and the branches that apply. */
  active: Outline;
  /** Whether its required fields are wanted. */
  isWanted: boolean;
  /** Its choosers. */
  steps: Step[];
  /** The properties that hold something, although their branch does not apply. */
  held: string[];
}

/** Works out an object's state. It reads the value only if the schema makes that matter. */
export function stateOf(shared: Shared, spec: Spec): ObjectState {
  const { form } = shared;
  const { outline, name, depth = 0 } = spec;
  const mayBeBlank = !spec.required || outline.nullable;
  const isPlain = outline.possible === outline && !alternativesOf(outline).length;
  if (isPlain && !(mayBeBlank && outline.required.size))
    return { active: outline, isWanted: !mayBeBlank, steps: [], held: [] };

  const value = clone(form.field(name).value);
  blankUnanswered(value, shared, name && `${name}.`);
  const { input } = new Unmarked(
    name ? { [name]: value } : value,
    name,
    notesWithin(form, spec.origin)
  );
  const properties = input instanceof Marked ? input.input : input;

  const steps: Step[] = [];
  function pickAt(alternatives: Outline[], at: number): number {
    const pick = Number(own(value, choiceMark(at)));
    return pick in alternatives ? pick : bestFit(alternatives, value);
  }
  const chosen = chooseAll(outline, steps, depth, pickAt);
  const conversion = new Conversion(form.locale);
  let settled = conversion.settle(chosen, properties);
  const ownSteps = steps.length;
  const active = chooseAll(settled.outline, steps, depth, pickAt);
  if (steps.length > ownSteps) {
    const picks = steps.slice(ownSteps).map(({ pick }) => pick);
    settled = new Conversion(form.locale).settle(chosen, properties, picks);
  }

  const held = Object.keys(value ?? {})
    .filter((key) => !isMark(key))
    .map(fromFieldKey)
    .filter((key) => outline.possible.keys.has(key) || chosen.possible.keys.has(key))
    .filter((key) => !isDrawn(active, key) && !isUnanswered(own(value, toFieldKey(key))));
  return { active, isWanted: !mayBeBlank || settled.filled, steps, held };
}

/** Whether an object's outline has a field for a property. */
export function isDrawn(outline: Outline, key: string): boolean {
  if (!outline.keys.has(key) || key === '__proto__') return false;
  const { forbidden, nullable } = outline.property(key);
  return !forbidden || nullable;
}

/** Whether two states draw the same fields. */
export const isSameState = (a: ObjectState, b: ObjectState): boolean =>
  a.active === b.active && a.isWanted === b.isWanted && `${a.held}` === `${b.held}`;

/** Keys in the order that `fields` asks for. A `*` stands for the rest, which else come last. */
export function inOrder(keys: string[], order: readonly string[] | undefined): string[] {
  if (!order) return keys;
  const rest = keys.filter((key) => !order.includes(key));
  const named = [...order, '*'].flatMap((key) =>
    key === '*' ? rest : keys.includes(key) ? key : []
  );
  return [...new Set(named)];
}

import { isContainer, isEmpty, own, type Values } from '../data/values.js';
import { choose, isFixed } from './chosen.js';
import { convertLeaf } from './convert-leaf.js';
import { unfolds } from './extent.js';
import { hasJsonChoices } from './json-text.js';
import { holdsNothing, Marked, toPlain } from './marked.js';
import type { Outline } from './outline.js';
import { isBlank } from './read-value.js';
import { untickedValue } from './unticked.js';

/** An object in its schema's types, and the outline with the branches that it takes. */
export interface Settled {
  value: Values;
  outline: Outline;
  /** Whether anything was entered in it. */
  filled: boolean;
}

/** Branches may undo each other's conditions, so settling has to stop somewhere. */
const MAX_ROUNDS = 16;

/** Whether a list's items are ticked among choices, rather than entered in rows. */
export const isChoiceList = (outline: Outline): boolean =>
  outline.is('array') && !outline.tupleLength && !!outline.item(0).choices;

/** Whether a field may be drawn as JSON. Any other's text must stay what a form's rules saw. */
function takesJson(outline: Outline, { input, json }: Marked): boolean {
  if (Array.isArray(input)) return hasJsonChoices(outline.item(0));
  return isContainer(json!.value) || !outline.types.length || hasJsonChoices(outline);
}

/** The data that a marked value stands for as it is, if any. What is no longer valid is not kept. */
function exactValue(outline: Outline, chosen: Outline, marked: Marked): Marked['was'] {
  const { was, json } = marked;
  if (
    was &&
    (was.value === undefined || (was.value === null ? outline : chosen).accepts(was.value))
  )
    return was;
  if (chosen !== outline && isFixed(chosen)) return chosen.choices![0];
  if (json && takesJson(chosen, marked)) return json;
}

/** Turns what a form holds or posts into what its schema describes. Use each for one input. */
export class Conversion {
  readonly #locale: string | undefined;
  /** Each round of an object asks for those inside it, which would else double with each level. */
  readonly #settled = new Map<unknown, Map<Outline, Settled>>();
  /** The objects that were made only because they are required, with nothing entered. */
  readonly #unfilled = new Set<unknown>();
  /** The marked values that were last taken as they are. */
  readonly #exact = new Set<unknown>();

  constructor(locale: string | undefined) {
    this.#locale = locale;
  }

  /** A value in its schema's types, or `undefined` if it is blank and may be left out. */
  value(outline: Outline, input: unknown, required: boolean, picks: number[] = []): unknown {
    if (input instanceof Marked) return this.#marked(outline, input, required);
    const { types } = outline;
    // A hidden input before a checkbox posts the value for when it is not ticked.
    const isRepeated = Array.isArray(input) && input.every((item) => typeof item === 'string');
    if (isRepeated && outline.is('boolean')) input = (input as string[]).at(-1);

    if (outline.is('array') || (Array.isArray(input) && types.includes('array')))
      return this.#list(outline, input, required);
    if (isContainer(input) && types.includes('object')) {
      if (
        !Array.isArray(input) ||
        !input.length ||
        Object.keys(input).some((key) => outline.keys.has(key))
      )
        return this.#object(outline, input, required, picks);
    }
    if (!isBlank(input)) return toPlain(convertLeaf(outline, input, this.#locale));

    if (!required) return undefined;
    if (outline.isToggle) return false;
    if (outline.nullable) return null;
    if (outline.is('object') && unfolds(outline)) return this.#object(outline, {}, true);
    return outline.choices?.find(({ value }) => value === '')?.value;
  }

  /** Converts an object until the branches that it takes no longer change how it is converted. */
  settle(base: Outline, input: unknown, picks: number[] = []): Settled {
    const known = this.#settled.get(input) ?? new Map<Outline, Settled>();
    if (known.has(base)) return known.get(base)!;
    let settled = this.#properties(base, base, input);
    for (let round = 0; base.possible !== base && round < MAX_ROUNDS; round++) {
      const [outline] = choose(base.given(settled.value), picks);
      if (outline === settled.outline) break;
      settled = this.#properties(base, outline, input);
    }
    this.#settled.set(input, known.set(base, settled));
    return settled;
  }

  #marked(outline: Outline, marked: Marked, required: boolean): unknown {
    const { input, isEntry } = marked;
    const [chosen, picks] = choose(outline, marked.picks);
    const exact = exactValue(outline, chosen, marked);
    // Branches may bring further alternatives.
    marked.chosen = picks.length ? this.settle(chosen, input, picks).outline : chosen;
    this.#exact[exact ? 'add' : 'delete'](marked);
    if (exact) return toPlain(exact.value);

    const isWanted = required || isEntry;
    const value = this.value(chosen, input, isWanted && !outline.nullable, picks);
    if (value !== undefined || !isWanted) return value;
    if (outline.nullable) return null;
    if (isEntry) return chosen.accepts('') ? '' : null;
  }

  #object(outline: Outline, input: unknown, required: boolean, picks: number[] = []): unknown {
    const { value, filled } = this.settle(outline, input, picks);
    if (filled) return value;
    this.#unfilled.add(value);
    return required ? (outline.nullable ? null : value) : undefined;
  }

  #properties(base: Outline, outline: Outline, input: unknown): Settled {
    const value: Values = {};
    let filled = false;
    /** Whether it has a blank that means something, which is no reason to demand the rest. */
    let hasBlankAnswer = false;

    const add = (key: string, inner: Outline): void => {
      const required = outline.required.has(key);
      const given = own(input, key);
      let converted = this.value(inner, given, required);
      if (given instanceof Marked && given.isEntry) filled = true;
      else if (this.#exact.has(given) && isEmpty(converted)) {
        hasBlankAnswer ||= converted !== undefined;
      } else if (inner.isToggle && (converted === false || converted === undefined)) {
        if (!required) converted = untickedValue(outline, key, converted);
        hasBlankAnswer ||= given !== undefined && inner.get('default') === true;
      } else {
        const isEmptyList = Array.isArray(converted) && !converted.length;
        filled ||= !isBlank(converted) && !isEmptyList && !this.#unfilled.has(converted);
      }
      if (converted === undefined || key === '__proto__') return;
      value[key] = converted;
    };

    for (const key of outline.keys) add(key, outline.property(key));
    for (const key of isContainer(input) ? Object.keys(input) : []) {
      const given = own(input, key);
      if (outline.keys.has(key) || key === '__proto__' || given === undefined) continue;
      // A page with no JavaScript also posts the fields of a branch that no longer applies.
      const inner = base.possible.property(key);
      if (given instanceof Marked) add(key, inner);
      else if (inner.sources.length || base.possible.keys.has(key)) {
        if (
          !inner.isToggle ||
          outline.property(key).sources.length ||
          this.value(inner, given, false)
        )
          add(key, inner);
      } else {
        value[key] = toPlain(given);
        filled ||= !isBlank(given);
      }
    }
    filled ||= hasBlankAnswer && [...outline.required].every((key) => Object.hasOwn(value, key));
    return { value, outline, filled };
  }

  #list(outline: Outline, input: unknown, required: boolean): unknown {
    if (isContainer(input) && !Array.isArray(input)) return toPlain(input);
    let items: unknown[] = Array.isArray(input) ? [...input] : isBlank(input) ? [] : [input];
    // A hidden input before a group of checkboxes posts a blank, for when none is ticked.
    if (isChoiceList(outline)) items = items.filter((item) => item !== '');
    // Every place of a tuple is drawn, whether it is wanted or not.
    const isUnused = (item: unknown): boolean => isBlank(item) || holdsNothing(item);
    while (items.length && items.length <= outline.tupleLength && isUnused(items.at(-1))) {
      if (outline.item(items.length - 1).nullable && !items.every(isUnused)) break;
      items.pop();
    }
    if (!items.length) return required ? (outline.nullable ? null : []) : undefined;
    // A blank row keeps its place, so that each issue lands on its own row.
    return items.map((item, index) => this.value(outline.item(index), item, true) ?? null);
  }
}

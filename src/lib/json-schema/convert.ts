import { clone, isContainer, own, type Values } from '../data/values.js';
import { convertLeaf } from './convert-leaf.js';
import { unfolds } from './extent.js';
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

/** Turns what a form holds or posts into what its schema describes. Use each for one input. */
export class Conversion {
  readonly #locale: string | undefined;
  /** Each round of an object asks for those inside it, which would else double with each level. */
  readonly #settled = new Map<unknown, Map<Outline, Settled>>();
  /** The objects that were made only because they are required, with nothing entered. */
  readonly #unfilled = new Set<unknown>();

  constructor(locale: string | undefined) {
    this.#locale = locale;
  }

  /** A value in its schema's types, or `undefined` if it is blank and may be left out. */
  value(outline: Outline, input: unknown, required: boolean): unknown {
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
        return this.#object(outline, input, required);
    }
    if (!isBlank(input)) return clone(convertLeaf(outline, input, this.#locale));

    if (!required) return undefined;
    if (outline.isToggle) return false;
    if (outline.nullable) return null;
    if (outline.is('object') && unfolds(outline)) return this.#object(outline, {}, true);
    return outline.choices?.find(({ value }) => value === '')?.value;
  }

  /** Converts an object until the branches that it takes no longer change how it is converted. */
  settle(base: Outline, input: unknown): Settled {
    const known = this.#settled.get(input) ?? new Map<Outline, Settled>();
    if (known.has(base)) return known.get(base)!;
    let settled = this.#properties(base, base, input);
    for (let round = 0; base.possible !== base && round < MAX_ROUNDS; round++) {
      const outline = base.given(settled.value);
      if (outline === settled.outline) break;
      settled = this.#properties(base, outline, input);
    }
    this.#settled.set(input, known.set(base, settled));
    return settled;
  }

  #object(outline: Outline, input: unknown, required: boolean): unknown {
    const { value, filled } = this.settle(outline, input);
    if (filled) return value;
    this.#unfilled.add(value);
    return required ? (outline.nullable ? null : value) : undefined;
  }

  #properties(base: Outline, outline: Outline, input: unknown): Settled {
    const value: Values = {};
    let filled = false;
    let overridesDefault = false;

    const add = (key: string, inner: Outline): void => {
      const required = outline.required.has(key);
      const given = own(input, key);
      let converted = this.value(inner, given, required);
      if (inner.isToggle && (converted === false || converted === undefined)) {
        if (!required) converted = untickedValue(outline, key, converted);
        overridesDefault ||= given !== undefined && inner.get('default') === true;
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
      if (inner.sources.length || base.possible.keys.has(key)) {
        if (
          !inner.isToggle ||
          outline.property(key).sources.length ||
          this.value(inner, given, false)
        )
          add(key, inner);
      } else {
        value[key] = clone(given);
        filled ||= !isBlank(given);
      }
    }
    filled ||= overridesDefault && [...outline.required].every((key) => Object.hasOwn(value, key));
    return { value, outline, filled };
  }

  #list(outline: Outline, input: unknown, required: boolean): unknown {
    if (isContainer(input) && !Array.isArray(input)) return clone(input);
    let items: unknown[] = Array.isArray(input) ? [...input] : isBlank(input) ? [] : [input];
    // A hidden input before a group of checkboxes posts a blank, for when none is ticked.
    if (isChoiceList(outline)) items = items.filter((item) => item !== '');
    // Every place of a tuple is drawn, whether it is wanted or not.
    while (items.length && items.length <= outline.tupleLength && isBlank(items.at(-1))) {
      if (outline.item(items.length - 1).nullable && !items.every(isBlank)) break;
      items.pop();
    }
    if (!items.length) return required ? (outline.nullable ? null : []) : undefined;
    // A blank row keeps its place, so that each issue lands on its own row.
    return items.map((item, index) => this.value(outline.item(index), item, true) ?? null);
  }
}

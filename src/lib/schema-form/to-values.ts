import { equal, isContainer, isEmpty, own, type Values } from '../data/values.js';
import { isFixed } from '../json-schema/chosen.js';
import { isChoiceList } from '../json-schema/convert.js';
import { convertLeaf } from '../json-schema/convert-leaf.js';
import { toJsonText } from '../json-schema/json-text.js';
import { choiceMark, JSON_TEXT, KEY, toFieldKey, VALUE } from '../json-schema/marks.js';
import { isObject } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';
import { isBlank } from '../json-schema/read-value.js';
import { untickedValue } from '../json-schema/unticked.js';
import { alternativesOf, firstPick, fitted, type Step } from './alternatives.js';
import { optionText } from './choices.js';
import {
  cannotShow,
  holdsJson,
  holdsSeveral,
  isSecretText,
  kindOf,
  needsKey,
  type Kind
} from './kind.js';
import { Origin } from './origin.svelte.js';
import { editsEntries, outlineOfEntry } from './other-keys.js';
import type { Overrides } from './overrides.js';
import { join, ofMember, ofProperty, overrideAt, type Place } from './place.js';

/** A value of the data, with where it goes. */
interface Item {
  outline: Outline;
  place: Place;
  origin: Origin;
  /** With the defaults. */
  value: unknown;
  /** Without them. */
  given: unknown;
  /** How many choices lead up to it. */
  depth?: number;
}

function withFieldKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withFieldKeys);
  if (!isContainer(value)) return value;
  const entries = Object.entries(value);
  return Object.fromEntries(entries.map(([key, inner]) => [toFieldKey(key), withFieldKeys(inner)]));
}

/** Whether reading a control that was given a value gives that value back. */
function survivesText(kind: Kind, outline: Outline, value: unknown): boolean {
  const text = `${value}`;
  if (isBlank(value) || isContainer(value) || text.includes('\r')) return false;
  // Only a number field writes a fraction the way the locale reads it.
  if (typeof value === 'number' && (/^(custom|search)$/.test(kind) ? /[.e]/ : /e/).test(text))
    return false;
  return convertLeaf(outline, text, undefined) === value;
}

/** Turns data into the values and marks that a form's fields hold. `Unmarked` is the way back. */
export class ValueWriter {
  /** Fields that only this data calls for: rows in place of ticks, and those of other branches. */
  readonly unusual: string[] = [];
  readonly #overrides: Overrides;
  /** Whether the data is valid as it is, so that even what it lacks must stay so. */
  readonly #isValid: boolean;

  constructor(overrides: Overrides, isValid = false) {
    this.#overrides = overrides;
    this.#isValid = isValid;
  }

  /** Puts a value, and the marks beside it, under a key. */
  put(values: Values, key: string, item: Item): void {
    const { outline, origin, value, depth = 0 } = item;
    const kind = this.#kindOf(item);
    origin.kinds.set(outline, kind);
    if (kind === 'list' && isChoiceList(outline)) this.unusual.push(item.place.name);
    origin.isGiven = item.given !== undefined;
    origin.isSecret ||= isSecretText(outline);
    if (value === undefined) return;

    if (kind === 'choice') {
      const alternatives = alternativesOf(outline);
      const pick = firstPick(alternatives, value);
      values[key + choiceMark(depth)] = `${pick ?? ''}`;
      if (pick !== undefined && !isFixed(alternatives[pick]))
        return this.put(values, key, { ...item, outline: alternatives[pick], depth: depth + 1 });
      if (pick === undefined) origin.note(value);
      values[key] = origin.shown = withFieldKeys(value);
    } else {
      if (holdsJson(kind, outline)) values[key + JSON_TEXT] = '';
      values[key] = origin.shown = this.#show(kind, item);
    }
  }

  /** The value of a row or of the root, which is wrapped if its marks need a key to stand beside. */
  keyless(item: Item, alwaysWraps = false): unknown {
    const wrapper: Values = {};
    const kind = this.#kindOf(item);
    if (!alwaysWraps && !needsKey(kind, item.outline)) {
      this.put(wrapper, VALUE, item);
      return wrapper[VALUE];
    }
    item.origin.kinds.set(item.outline, kind);
    const place = { ...item.place, name: join(item.place.name, VALUE) };
    this.put(wrapper, VALUE, { ...item, place, origin: new Origin(item.origin, VALUE) });
    return { [VALUE]: undefined, ...wrapper };
  }

  /** The values of an object's fields. */
  group({ outline: base, place, origin, value, given, depth = 0 }: Item): Values {
    const data = value as Values;
    const steps: Step[] = [];
    const outline = fitted(base, data, steps, depth);
    const values: Values = {};
    for (const step of steps) values[choiceMark(step.depth)] = `${step.pick}`;

    for (const key of new Set([...outline.keys, ...Object.keys(data)])) {
      const inner = own(data, key);
      const isDeclared = outline.keys.has(key);
      if (key === '__proto__' || (inner === undefined && !isDeclared)) continue;
      const fieldKey = toFieldKey(key);
      const item: Item = {
        outline: outline.property(key),
        place: ofProperty(place, key),
        origin: new Origin(origin, fieldKey),
        value: inner,
        given: own(given, key)
      };
      const isRefused = item.outline.forbidden && !item.outline.nullable;
      if (isDeclared ? isRefused : [base, outline].some((one) => one.possible.keys.has(key))) {
        item.origin.isStray = inner !== undefined;
        if (item.origin.isStray) this.unusual.push(item.place.name);
        this.put(values, fieldKey, { ...item, outline: outlineOfStray(base, outline, key) });
        // Conversion takes the unticked box of another branch for one that was left behind.
        if (inner === false) item.origin.note(inner);
      } else if (isDeclared) {
        this.put(values, fieldKey, item);
        if (item.outline.isToggle) this.#noteToggle(outline, key, item, given !== undefined);
      } else if (editsEntries(outline)) {
        values[fieldKey + KEY] = key;
        const entry = { outline: outlineOfEntry(outline, key), place: ofMember(place, fieldKey) };
        this.put(values, fieldKey, { ...item, ...entry });
      } else {
        values[fieldKey] = item.origin.shown = withFieldKeys(inner);
        item.origin.isUnbound = true;
        if (!survivesText('text', item.outline, inner)) item.origin.note(inner);
      }
    }
    return values;
  }

  #kindOf({ outline, place, value }: Item): Kind {
    const kind = kindOf(outline, overrideAt(this.#overrides, place), value);
    return cannotShow(kind, outline, value) ? 'json' : kind;
  }

  /** An unticked box may be `false` or absent, and does not by itself keep an optional object. */
  #noteToggle(
    object: Outline,
    key: string,
    { place, origin, value }: Item,
    isGiven: boolean
  ): void {
    if (value === undefined) {
      if (isGiven && this.#isValid && untickedValue(object, key, undefined) === false)
        origin.note(undefined);
    } else if (typeof value === 'boolean' && origin.isGiven) {
      const isLost = !value && untickedValue(object, key, false) === undefined;
      if (isLost || place.name.includes('.')) origin.note(false);
    }
  }

  #show(kind: Kind, item: Item): unknown {
    const { outline, origin, value } = item;
    const isJsonText = holdsJson(kind, outline);
    if (isJsonText && /^(json|hidden)$/.test(kind)) {
      if (outline.types.length) origin.note(value);
      return value === null && outline.types.length ? '' : toJsonText(value);
    }
    if (isBlank(value) || equal(value, []) || equal(value, {})) origin.note(value);
    if (kind === 'group') return isObject(value) ? this.group(item) : value;
    if (kind === 'list') return isBlank(value) ? value : this.#rows(item);

    const isList = holdsSeveral(kind, outline);
    const choices = isList ? outline.item(0) : outline;
    if (isList) {
      if (Array.isArray(value) && !isInOrder(choices, value)) origin.note(value);
      if (isEmpty(value) || !isJsonText) return value;
      return [value].flat().map((one) => optionText(choices, one));
    }
    if (isJsonText) return optionText(outline, value);
    origin.isUnbound = isContainer(value);
    if (!survivesText(kind, outline, value)) origin.note(value);
    return value;
  }

  #rows({ outline, place, origin, value, given }: Item): unknown[] {
    const rows = Array.isArray(value) ? value : [value];
    return Array.from({ length: Math.max(rows.length, outline.tupleLength) }, (_, index) => {
      const item: Item = {
        outline: outline.item(index),
        place: ofMember(place, index),
        origin: new Origin(origin, `${index}`),
        value: rows[index],
        given: own(given, `${index}`)
      };
      if (index >= rows.length) item.origin.note(undefined);
      const shown = this.keyless(item);
      if (shown === false) item.origin.note(false);
      return shown === undefined ? '' : shown;
    });
  }
}

/** Ticks are read in the order of the choices. */
function isInOrder({ choices }: Outline, items: unknown[]): boolean {
  const indexes = items.map((item) => choices!.findIndex(({ value }) => equal(value, item)));
  return indexes.every((index, at) => !at || indexes[at - 1] < index);
}

/** The outline of a property whose branch does not apply. */
export const outlineOfStray = (base: Outline, active: Outline, key: string): Outline =>
  (base.possible.keys.has(key) ? base : active).possible.property(key);

/** A value and its marks by their fields' names, as `setValues` takes them. */
export function toValues(
  overrides: Overrides,
  { outline, name, pattern, depth }: Place & { outline: Outline; depth?: number },
  value: unknown
): Values {
  const values: Values = { [name]: undefined };
  const item = { outline, place: { name, pattern }, origin: new Origin(), value, depth };
  new ValueWriter(overrides).put(values, name, { ...item, given: undefined });
  return values;
}

/** A value as a row of a list holds it. */
export function toRow(
  overrides: Overrides,
  outline: Outline,
  place: Place,
  value: unknown
): unknown {
  const item = { outline, place, origin: new Origin(), value, given: undefined };
  return new ValueWriter(overrides).keyless(item) ?? '';
}

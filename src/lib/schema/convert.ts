import { isTicked } from '../data/text.js';
import { clone, isContainer, type Values } from '../data/values.js';
import type { Description } from '../json-schema/description.js';
import { isBlank, unreadNumber } from '../json-schema/read-value.js';
import type { Failure } from '../rules/check.js';
import type { SchemaCall } from '../rules/schema-fields.js';
import { caseFor, casesOf, hasEntries, isBlankThroughout, isOpen } from './cases.js';
import { readLeaf } from './read-leaf.js';

/** Whether a schema puts a value of its own in place of one that is left out. */
export const hasDefault = (field: Description): boolean => field.get('default') !== undefined;

/** Which kind of container a field takes for some input, if any. */
export function containerType(field: Description, input: unknown): string | undefined {
  const { types } = field;
  if (field.is('array') || (Array.isArray(input) && types.includes('array'))) return 'array';
  if (field.is('object') || (isContainer(input) && types.includes('object'))) return 'object';
}

/**
 * Turns what a page holds or posts into what a schema takes. A form cannot tell `''`, `null` and
 * nothing apart, so the schema decides what a blank is. Data keeps what it has, and omits the rest.
 * The result shares nothing with the input.
 * `misread` gets our own failure for each field that the schema would refuse only for its type.
 */
export function convertInput(
  root: Description,
  input: unknown,
  { locale, source }: SchemaCall = {},
  misread?: Map<string, Failure>
): unknown {
  /** The absent objects that are being made up, one of which may require itself. */
  const unfolding = new Set<Description>();

  function convert(field: Description, input: unknown, required: boolean, name: string): unknown {
    // Most fields are text that is filled in, which needs none of what follows.
    if (typeof input === 'string' && field.is('string') && !field.nullable && !isBlank(input))
      return field.get('format') && source !== 'json' ? readLeaf(field, input, locale) : input;
    if (source && (input === null ? field.nullable : input === undefined && !required))
      return input;
    if (source && !field.types.length) return clone(input);
    const type = containerType(field, input);
    if (!type) return leaf(field, input, required, name);

    const taken = caseFor(field, type, input);
    const mayBeLeft = !required || field.nullable || hasDefault(field);
    const isUnfilled = mayBeLeft && (source ? isBlank(input) : isBlankThroughout(input));
    // Defaults fill the page, so a list or a box that is empty now was emptied on purpose.
    if (isUnfilled && !hasDefault(field)) {
      if (field.nullable && (required || input !== undefined)) return null;
      if (!required) return undefined;
    }
    if (type === 'array') return list(taken, input, name);
    if (isContainer(input) ? isOpen(taken) : !isBlank(input)) return clone(input);
    if (!input && unfolding.has(field)) return undefined;
    if (!input) unfolding.add(field);
    const value = object(taken, (input || {}) as Values, name);
    unfolding.delete(field);
    if (!isUnfilled || !hasDefault(field)) return value;
    const wasCleared = Object.values(value).some((inner) => inner === false || isContainer(inner));
    return wasCleared ? value : undefined;
  }

  function object(field: Description, input: Values, name: string): Values {
    const value: Values = {};
    const add = (key: string, required: boolean): void => {
      const given = Object.hasOwn(input, key) ? input[key] : undefined;
      const inner = convert(field.property(key), given, required, name + key + '.');
      if (inner !== undefined && key !== '__proto__') value[key] = inner;
    };
    for (const key of field.keys) add(key, field.required.has(key));
    // A page also posts tokens, buttons and other branches. In data, a strict schema gets to object.
    const judgesAll = source === 'json' && field.get('additionalProperties') === false;
    for (const key of judgesAll || hasEntries(field) ? Object.keys(input) : [])
      if (!field.keys.has(key) && (judgesAll || field.property(key).sources.length)) add(key, true);
    return value;
  }

  function list(field: Description, input: unknown, name: string): unknown {
    if (isContainer(input) && !Array.isArray(input)) return clone(input);
    let items: unknown[] = Array.isArray(input) ? [...input] : isBlank(input) ? [] : [input];
    const { tupleLength } = field;
    const item = field.item(0);
    const least = tupleLength ? (field.get('minItems') ?? tupleLength) : Infinity;
    if (!source && tupleLength) {
      // Every place of a tuple has a control, whether it is wanted or not.
      while (items.length > least && isBlankThroughout(items.at(-1))) items.pop();
      while (items.length < least) items.push(undefined);
    } else if (!source && (item.is('file') || item.choices?.every(({ value }) => value !== ''))) {
      // An input with no file posts a blank, as does a hidden input before checkboxes.
      items = items.filter((one) => !isBlank(one) || item.nullable);
    }
    return items.map((one, index) => convert(field.item(index), one, true, name + index + '.'));
  }

  function leaf(field: Description, input: unknown, required: boolean, name: string): unknown {
    const { types, choices, nullable } = field;
    const takesText = !types.length || types.includes('string');
    if (source === 'json' && takesText && typeof input === 'string') return input;
    // A blank hidden input before radios or a file input makes their name come twice.
    if (!source && types[0] && Array.isArray(input) && input[0] === '' && input.length < 3)
      input = input[1];
    if (field.is('boolean')) {
      // A hidden input before a checkbox posts the value for when it is not ticked.
      if (Array.isArray(input)) input = input.at(-1);
      if (nullable ? !source && input === undefined : isBlank(input)) input = false;
      else if (!source && !isBlank(input)) input = input === 'on' || isTicked(input);
      if (input === false && !source && !required && choices?.every(({ value }) => value)) return;
    }

    if (!isBlank(input)) {
      const cases = casesOf(field);
      const value = readLeaf(cases[1] ? field : cases[0], clone(input), locale);
      // Under coercion, an empty list is 0.
      if (!takesText && isContainer(value)) return NaN;
      if (takesText || typeof value !== 'string' || field.is('boolean')) return value;
      const rule = field.is('file') ? 'file' : 'date';
      const isNumber = /integer|bigint/.test(`${types}`);
      misread?.set(name, isNumber ? unreadNumber(types, value, locale) : { rule, params: [] });
      // A schema that coerces would guess at it.
      return Number.isNaN(isNumber ? +value : +new Date(value)) ? value : NaN;
    }
    if (hasDefault(field)) return undefined;
    if (nullable && (required || input !== undefined)) return null;
    if (!required) return undefined;
    if (!takesText) misread?.set(name, { rule: 'required', params: [] });
    else if (choices?.some(({ value }) => value === '') ?? true)
      return source ? input : (input ?? '');
  }

  return convert(root, input, true, '');
}

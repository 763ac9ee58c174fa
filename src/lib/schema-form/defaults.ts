import { Conversion, isChoiceList } from '../json-schema/convert.js';
import { unfolds } from '../json-schema/extent.js';
import { isObject } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';

type Values = Record<string, unknown>;

/** How many blank rows a list starts with at most, whatever its `minItems`. */
const MAX_BLANK_ROWS = 20;

function ownDefault(outline: Outline, required: boolean): unknown {
  const { choices } = outline;
  // A box that must be ticked is for the person to tick.
  const isFixed = required && choices?.length === 1 && !outline.isToggle;
  return outline.get('default') ?? (isFixed ? choices[0].value : undefined);
}

/** An object with the defaults of the properties that it lacks, those of its branches included. */
export function withDefaults(base: Outline, given: Values, inBlankRow = false): Values {
  const value = { ...given };
  const done = new Set(['__proto__']);
  for (let outline = base, size = 0; size !== done.size;) {
    size = done.size;
    for (const key of outline.keys) {
      if (done.has(key)) continue;
      const inner = Object.hasOwn(given, key) ? given[key] : undefined;
      const start = startOf(outline.property(key), inner, outline.required.has(key), inBlankRow);
      if (start === undefined) continue;
      value[key] = start;
      done.add(key);
    }
    if (base.possible === base) break;
    outline = new Conversion(undefined).settle(base, value).outline;
    // The first round may have filled in nothing, and still have branches to look at.
    done.add('');
  }
  return value;
}

/** What a row holds when it is added. */
export function blankRow(outline: Outline): unknown {
  if (outline.is('object')) return withDefaults(outline, outline.get('default') ?? {}, true);
  return startOf(outline, undefined, true, true) ?? (outline.is('array') ? [] : '');
}

function startOfObject(outline: Outline, required: boolean, inBlankRow: boolean): unknown {
  const preset = outline.get('default');
  if (!unfolds(outline)) return preset ?? undefined;
  const value = withDefaults(outline, isObject(preset) ? preset : {}, inBlankRow);
  // Defaults would count as input, and so demand the rest of an object that nobody asked for.
  const isWhole = [...outline.required].every((key) => Object.hasOwn(value, key));
  return Object.keys(value).length && (required || isWhole || preset) ? value : undefined;
}

/** What a field starts with: the value that was given, or else its default. */
export function startOf(
  outline: Outline,
  given: unknown,
  required: boolean,
  inBlankRow = false
): unknown {
  if (outline.is('object')) {
    if (given === undefined) return startOfObject(outline, required, inBlankRow);
    return isObject(given) ? withDefaults(outline, given, inBlankRow) : given;
  }
  const value = given === undefined ? ownDefault(outline, required) : given;
  if (!outline.is('array') || isChoiceList(outline)) return value;
  if (Array.isArray(given))
    return given.map((row, index) => startOf(outline.item(index), row, true));
  if (value != null) return [value].flat();

  // Rows within blank rows could go on for ever.
  const needed = required && !inBlankRow && !outline.tupleLength && outline.get('minItems');
  if (!needed) return value;
  return Array.from({ length: Math.min(needed, MAX_BLANK_ROWS) }, () => blankRow(outline.item(0)));
}

import { equal, isContainer, own, type Values } from '../data/values.js';
import { typeOf } from '../json-schema/allowed.js';
import { isFixed, isGroup } from '../json-schema/chosen.js';
import { isChoiceList } from '../json-schema/convert.js';
import { unfolds } from '../json-schema/extent.js';
import { isObject } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';
import { alternativesOf, asData, bestFit, chooseAll, fitted } from './alternatives.js';

/** How many blank rows a list starts with at most, whatever its `minItems`. */
const MAX_BLANK_ROWS = 20;

/** The values around one that are themselves made up. One that holds itself must stop there. */
type Around = readonly Outline[];

function ownDefault(outline: Outline): unknown {
  const preset: unknown = outline.get('default') ?? undefined;
  if (preset === undefined) return;
  // A list may be too short, and an object unfinished. Any other refused default only blocks the form.
  const { types } = outline;
  if (isContainer(preset) && !outline.choices)
    return !types.length || types.includes(typeOf(preset)) ? preset : undefined;
  return outline.accepts(asData(outline, preset)) ? preset : undefined;
}

/** An object with the defaults of the properties that it lacks, those of its branches included. */
function withDefaults(base: Outline, given: Values, around: Around, isWanted = true): Values {
  const value = { ...given };
  const done = new Set(['__proto__']);
  // Branches are judged once the defaults that they may depend on are in.
  let outline = chooseAll(base, [], 0, (alternatives) => bestFit(alternatives, given));
  for (const seen = new Set<Outline>(); !seen.has(outline); outline = fitted(base, value)) {
    seen.add(outline);
    for (const key of outline.keys) {
      if (done.has(key)) continue;
      const isRequired = isWanted && outline.required.has(key);
      const start = startOf(outline.property(key), own(given, key), isRequired, around);
      if (start === undefined) continue;
      value[key] = start;
      done.add(key);
    }
  }
  return value;
}

/** What a row or an entry holds when it is added. */
export function blankRow(outline: Outline, around: Around = []): unknown {
  if (isGroup(outline))
    return withDefaults(outline, (ownDefault(outline) as Values) ?? {}, [...around, outline]);
  return startOf(outline, undefined, true, around) ?? (outline.is('array') ? [] : undefined);
}

function startOfObject(outline: Outline, required: boolean, around: Around): unknown {
  const preset = ownDefault(outline) as Values | undefined;
  if (!unfolds(outline) || around.includes(outline)) return preset;
  const inner = [...around, outline];
  // Constants and blank rows are no reason to make an object that nobody asked for.
  if (!required && !preset && equal(withDefaults(outline, {}, inner, false), {})) return;
  const value = withDefaults(outline, preset ?? {}, inner);
  // Defaults would count as input, and so demand the rest of it.
  const isWhole = [...fitted(outline, value).required].every((key) => Object.hasOwn(value, key));
  return Object.keys(value).length && (required || isWhole || preset) ? value : undefined;
}

function startOfList(outline: Outline, required: boolean, around: Around): unknown {
  const preset = ownDefault(outline);
  if (isChoiceList(outline) || (preset === undefined && !required)) return preset;
  const rows: unknown[] =
    preset === undefined ? [] : Array.isArray(preset) ? [...preset] : [preset];
  // Rows within blank rows could go on for ever.
  const needed = around.some((outer) => outer.is('array')) ? 0 : (outline.get('minItems') ?? 0);
  if (needed <= outline.tupleLength && preset === undefined) return;
  while (rows.length < Math.min(needed, MAX_BLANK_ROWS))
    rows.push(blankRow(outline.item(rows.length), [...around, outline]));
  return rows;
}

/** What a field starts with: the value that was given, or else its default. */
export function startOf(
  outline: Outline,
  given: unknown,
  required: boolean,
  around: Around = []
): unknown {
  if (isGroup(outline)) {
    if (given === undefined) return startOfObject(outline, required, around);
    return isObject(given) && !(given instanceof Date)
      ? withDefaults(outline, given, around)
      : given;
  }
  const alternatives = alternativesOf(outline);
  if (alternatives.length) {
    if (given === undefined) return ownDefault(outline);
    return startOf(alternatives[bestFit(alternatives, given)], given, required, around);
  }
  if (outline.is('array') && !outline.choices) {
    if (given === undefined) return startOfList(outline, required, around);
    if (!Array.isArray(given) || isChoiceList(outline)) return given;
    return given.map((row, index) => startOf(outline.item(index), row, true, around));
  }
  if (given !== undefined) return given;
  // A box that must be ticked is for the person to tick.
  const isSettled = required && isFixed(outline) && !outline.isToggle;
  return ownDefault(outline) ?? (isSettled ? outline.choices![0].value : undefined);
}

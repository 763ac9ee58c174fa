import type { RuleIssue } from '../rules/call.js';
import type { Failure } from '../rules/check.js';
import { wordFailure, type Subject } from '../rules/messages.js';
import { readable } from '../data/names.js';
import { own } from '../data/values.js';
import { isChoiceList } from './convert.js';
import type { Fault } from './fault.js';
import { isObject } from './node.js';
import type { Outline } from './outline.js';
import { toFailure } from './to-failure.js';

/** A value, with what the schema says of it. */
interface Place {
  path: (string | number)[];
  value: unknown;
  outline: Outline;
  title?: string;
  /** Whether the schema names it, at least in some branch. */
  declared?: boolean;
  inner?: Map<string, Place>;
  /** Its outline with the branches that its value takes. */
  settled?: Outline;
}

function enter(place: Place, key: string): Place {
  let inner = (place.inner ??= new Map()).get(key);
  if (inner) return inner;
  const { value, path } = place;
  const isRow = Array.isArray(value);
  place.settled ??= isObject(value) ? place.outline.given(value) : place.outline;
  const outline = isRow ? place.outline.item(+key) : place.settled.property(key);
  inner = {
    path: [...path, isRow ? +key : key],
    value: own(value, key),
    outline,
    title: outline.get('title') ?? (isRow ? place.title : undefined),
    declared: place.settled.keys.has(key)
  };
  place.inner.set(key, inner);
  return inner;
}

/** The places that have been entered, in the order that a form would draw them. */
function inOrder(place: Place): Place[] {
  const { inner, settled } = place;
  if (!inner) return [place];
  const keys = new Set([...settled!.keys, ...[...inner.keys()].sort((a, b) => +a - +b)]);
  return [place, ...[...keys].flatMap((key) => (inner.has(key) ? inOrder(inner.get(key)!) : []))];
}

function toIssue(failure: Failure, { path, value, title }: Place): RuleIssue {
  return {
    path,
    formwell: { ...failure, label: title },
    // A form words the failure itself. This is for other readers of a Standard Schema.
    get message() {
      const name = path.join('.');
      const label = name ? title || readable(name) : 'The form';
      const subject = { name, label, value, labelOf: readable } as Subject;
      return wordFailure(failure, subject, {}, undefined);
    }
  };
}

/** Faults as issues, each on the field that can mend it, and at most one for a rule and a field. */
export function toIssues(
  faults: Fault[],
  outline: Outline,
  value: unknown,
  locale: string | undefined
): RuleIssue[] {
  const root: Place = { path: [], value, outline };
  const located = faults.map((fault) => ({ fault, place: fault.path.reduce(enter, root) }));
  // A page without JavaScript lists the errors as they come.
  const ranks = new Map(inOrder(root).map((place, index) => [place, index]));
  located.sort((a, b) => ranks.get(a.place)! - ranks.get(b.place)!);
  // `unevaluatedProperties` also objects to declared properties, if they or their branch failed.
  const real = located.filter(({ fault, place }) => fault.keyword !== 'unknown' || !place.declared);
  const issues = new Map<string, RuleIssue>();

  for (const { fault, place } of real.length ? real : located) {
    const failure = toFailure(fault, place.outline, place.value, locale);
    const parent = fault.path.slice(0, -1).reduce(enter, root);
    // An unknown property has no field, and the ticks of a group share one.
    const field =
      fault.keyword === 'unknown' ? root : isChoiceList(parent.outline) ? parent : place;
    const { path } = field;
    const key = `${path} ${fault.message ?? failure.rule} ${field === root ? failure.params : ''}`;
    if (issues.has(key)) continue;
    issues.set(key, fault.message ? { path, message: fault.message } : toIssue(failure, field));
  }
  return [...issues.values()];
}

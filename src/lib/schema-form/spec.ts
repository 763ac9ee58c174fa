import type { Snippet } from 'svelte';
import type { Form } from '../index.js';
import { unfolds } from '../json-schema/extent.js';
import type { Outline } from '../json-schema/outline.js';
import type { Kind } from './kind.js';
import type { Origin } from './origin.svelte.js';
import type { FieldOverride, Overrides } from './overrides.js';
import { overrideAt, type Place } from './place.js';

/** One field, as it is to be drawn now. */
export interface Spec extends Place {
  label: string;
  outline: Outline;
  override: FieldOverride;
  required: boolean;
  /** Whether it is required whatever else is entered, so that a browser may insist on it. */
  alwaysRequired: boolean;
  readonly: boolean;
  /** The data that it started from, unless it was added since. */
  origin: Origin | undefined;
  /** The outlines of the fields around it, as far out as the nearest row or entry. */
  around: readonly Outline[];
  /** Whether it is a row or an entry, and so is there because someone wants it. */
  isMember?: boolean;
  /** Whether it is a row or the root, with no key that marks could stand beside. */
  isKeyless?: boolean;
  /** How many choosers of the same value lead up to it. */
  depth?: number;
}

/** What the component of each kind of field gets. */
export interface KindProps {
  spec: Spec;
  kind: Kind;
}

/** Places fields by hand. */
export type Layout = Snippet<[field: Snippet<[name: string]>, form: Form]>;

/** What draws the fields of an object. */
export interface PropertiesProps {
  spec: Spec;
  layout?: Layout;
}

/** A page cannot show much more than this many levels that nobody has opened. */
const MAX_DEPTH = 12;

/** A field within another. `own` has what does not follow from those two. */
export function specWithin(
  overrides: Overrides,
  outer: Spec,
  place: Place,
  own: Pick<Spec, 'outline' | 'label' | 'required' | 'origin'> & Partial<Spec>
): Spec {
  const override = overrideAt(overrides, place);
  return {
    ...place,
    override,
    alwaysRequired: false,
    readonly: override.readonly ?? (outer.readonly || !!own.outline.get('readOnly')),
    around: own.isMember ? [] : [...outer.around, outer.outline],
    ...own,
    label: own.isMember ? own.label : (override.label ?? own.label)
  };
}

/** Whether a value is drawn only once it is there, because it holds itself or is too large. */
export const folds = ({ outline, around, isMember, name }: Spec): boolean =>
  !isMember &&
  (!unfolds(outline) || around.includes(outline) || around.length > MAX_DEPTH) &&
  !!name;

/** Whether a field that the schema requires must also be filled in, and so gets a mark. */
export function needsAnswer(outline: Outline): boolean {
  if (outline.nullable) return false;
  if (outline.isToggle) return !!outline.choices?.every(({ value }) => value);
  if (outline.choices) return !outline.choices.some(({ value }) => value === '');
  return outline.is('array') ? !!outline.get('minItems') : !outline.is('object');
}

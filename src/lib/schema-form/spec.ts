import type { Outline } from '../json-schema/outline.js';
import type { Shared } from './context.js';
import { overrideFor, type ControlAttributes } from './overrides.js';

/** One field, as it is to be drawn now. */
export interface Spec {
  name: string;
  label: string;
  outline: Outline;
  required: boolean;
  /** Whether it is required whatever else is entered, so that a browser may insist on it. */
  alwaysRequired: boolean;
  readonly: boolean;
  isRow?: boolean;
}

/** The ids of a field's hint, if it has one, and of its message. */
export function descriptionsOf({ idOf }: Shared, { name, outline }: Spec): string {
  const id = idOf(name);
  return `${outline.get('description') ? `${id}:hint ` : ''}${id}:message`;
}

/** The attributes of a field's control. `rules` run before the validator that its format names. */
export function attributesOf(shared: Shared, spec: Spec, rules: string[] = []): ControlAttributes {
  const { name, label, outline, required, alwaysRequired, readonly } = spec;
  const format = outline.get('format');
  const own = format && shared.form.hasValidator(format) ? ['optional', format] : [];
  const needed = required && needsAnswer(outline);
  return {
    id: shared.idOf(name),
    name,
    required: (needed && alwaysRequired) || undefined,
    readonly: readonly || undefined,
    'aria-describedby': descriptionsOf(shared, spec),
    'aria-required': (needed && !alwaysRequired) || undefined,
    'data-label': label,
    'data-rules': [...rules, ...own].join('|') || undefined
  };
}

/** Whether a field that the schema requires must also be filled in, and so gets a mark. */
export function needsAnswer(outline: Outline): boolean {
  if (outline.nullable) return false;
  if (outline.isToggle) return !!outline.choices?.every(({ value }) => value);
  if (outline.is('array')) return !!outline.get('minItems');
  return !outline.is('object') && !outline.choices?.some(({ value }) => value === '');
}

/** Whether a value holds other values. */
export const isNested = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !(value instanceof Date);

/** The item of a list or a tuple. One in a list has to be filled in or removed. */
export function itemOf({ overrides }: Shared, list: Spec, name: string, index: number): Spec {
  const outline = list.outline.item(index);
  const isRow = !list.outline.tupleLength;
  const title = outline.get('title');
  return {
    name,
    label: title && !isRow ? title : `${title || list.label} ${index + 1}`,
    outline,
    required: isRow || (list.required && index < (list.outline.get('minItems') ?? 0)),
    alwaysRequired: false,
    readonly: overrideFor(overrides, name).readonly ?? (list.readonly || !!outline.get('readOnly')),
    isRow
  };
}

/** The value that these keys lead to. */
export const valueAt = (values: unknown, keys: string[]): unknown =>
  keys.reduce(
    (outer, key) =>
      isNested(outer) && Object.hasOwn(outer, key) ? Reflect.get(outer, key) : undefined,
    values
  );

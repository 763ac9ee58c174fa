import type { Component } from 'svelte';
import type { Field } from '../index.js';

/** One record that a search found. */
export interface SearchResult {
  /** What the field holds once it is chosen, such as an id. */
  value: string | number;
  label: string;
}

/** Finds records for what was typed. The signal aborts when the answer is no longer wanted. */
export type Search = (
  text: string,
  signal: AbortSignal
) => readonly SearchResult[] | PromiseLike<readonly SearchResult[]>;

/** The attributes that tie a control to its field, label, hint and message. */
export interface ControlAttributes {
  id: string;
  name: string;
  required?: boolean;
  readonly?: boolean;
  'aria-describedby': string;
  'aria-required'?: boolean;
  'data-label': string;
  'data-rules'?: string;
}

/** What a field's own component gets. The form draws the label, the hint and the message. */
export interface FieldProps {
  /** To spread on the control. */
  attributes: ControlAttributes;
  /** The field's state. A widget with no control sets `field.value`. */
  field: Field;
  /** The field's schema, with what its `$ref` and `allOf` bring. */
  schema: Readonly<Record<string, unknown>>;
}

/** How one field differs from what its schema would give. */
export interface FieldOverride {
  /** Draws its control. */
  component?: Component<FieldProps>;
  readonly?: boolean;
  /** Makes it a combobox over the records that this finds. */
  search?: Search;
}

/** Overrides by dotted name. A `*` stands for every row of a list. */
export type Overrides = Readonly<Record<string, FieldOverride | undefined>>;

/** A field's override, by its own name or with `*` for its rows. */
export function overrideFor(overrides: Overrides, name: string): FieldOverride {
  const names = [name, name.replace(/(?<=\.)\d+(?=\.|$)/g, '*')];
  return overrides[names.find((one) => Object.hasOwn(overrides, one))!] ?? {};
}

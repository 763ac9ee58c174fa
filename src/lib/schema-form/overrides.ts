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
  placeholder?: string;
  'aria-describedby': string;
  'aria-required'?: boolean;
  'data-label': string;
  'data-rules'?: string;
}

/** One choice of a select, of radios or of checkboxes. */
export interface Option {
  /** The text that its control holds. */
  value: string;
  label: string;
}

/** What a field's own component gets. The form draws the label, the hint and the message. */
export interface FieldProps {
  /** To spread on the control. */
  attributes: ControlAttributes;
  /** The field's state. A widget with no control sets `field.value`. */
  field: Field;
  /** The field's schema, with what its `$ref` and `allOf` bring. */
  schema: Readonly<Record<string, unknown>>;
  /** The choices, for a component that replaces `select`, `radios` or `checkboxes`. */
  options?: readonly Option[];
}

/** The controls that `fields` can ask for. */
export type Widget =
  'radios' | 'select' | 'checkboxes' | 'textarea' | 'range' | 'password' | 'hidden';

/** The kinds of control that an app can replace. */
export type ControlKind =
  | Exclude<Widget, 'password' | 'hidden'>
  | 'text'
  | 'number'
  | 'checkbox'
  | 'date-time'
  | 'color'
  | 'upload'
  | 'json';

/** An app's own components, each for every control of a kind. */
export type Components = Readonly<Partial<Record<ControlKind, Component<FieldProps>>>>;

/** How one field differs from what its schema would give. But for two functions, it is plain JSON. */
export interface FieldOverride {
  /** Another control. One that does not suit the field's schema is ignored. */
  widget?: Widget | (string & {});
  label?: string;
  hint?: string;
  placeholder?: string;
  /** The titles of its choices or alternatives: in the schema's order, or by value. */
  options?: readonly string[] | Readonly<Record<string, string>>;
  /** The order of an object's properties. A `*` stands for the rest, which else come last. */
  order?: readonly string[];
  /** For the element around its label, control and message. */
  class?: string;
  /** Whether rows or entries can be added. */
  addable?: boolean;
  /** Whether rows or entries can be removed. */
  removable?: boolean;
  /** Whether rows can be moved. */
  movable?: boolean;
  /** The largest file that an upload takes. 5 by default. */
  maxSizeMb?: number;
  readonly?: boolean;
  /** Draws its control. */
  component?: Component<FieldProps>;
  /** Makes it a combobox over the records that this finds. */
  search?: Search;
}

/** Overrides by dotted name. A `*` stands for every row or entry, and `''` is the root. */
export type Overrides = Readonly<Record<string, FieldOverride | undefined>>;

import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CheckList } from './check.js';
import type { Locale, Message } from './messages.js';
import type { SchemaFields } from './schema-fields.js';
import type { FormValidator, Validator } from './validator.js';

/** A form-level function, a Standard Schema, or an array of them. */
export type FormChecks =
  FormValidator | StandardSchemaV1 | readonly (FormValidator | StandardSchemaV1)[];

/** The options that the browser and the server share. */
export interface SharedOptions {
  /** Tells this form's replies from those of other forms on the page. */
  id?: string;
  /** Checks by field name. A `*` stands for every row of a list. */
  rules?: Readonly<Record<string, CheckList | undefined>>;
  /** Validators by name, for use in rule strings. They may replace built-in rules. */
  validators?: Readonly<Record<string, Validator>>;
  /** Checks of the whole form. */
  validate?: FormChecks;
  /** What messages call each field. */
  labels?: Readonly<Record<string, string | undefined>>;
  /** Messages by `rule` or by `field.rule`. */
  messages?: Readonly<Record<string, Message | undefined>>;
  /** A locale pack or a BCP 47 tag, or a getter of one. English by default. */
  locale?: Locale | string | (() => Locale | string | undefined);
  /** How long a validator may take, in milliseconds. 10,000 by default. */
  timeout?: number;
  /** What `fromSchema` knows of the fields. */
  '~fields'?: SchemaFields;
}

import type { MessagesByName } from '../validator.js';
import type { Values } from '../../data/values.js';
import type { IsLiteral } from './parse.js';
import type { Fitting } from './values.js';

/** Objects that are one value, with no fields inside. */
export type Atom = Date | Blob | ((...params: never[]) => unknown);

/** A field name with dots for its brackets: `rows[*][qty]` gives `rows.*.qty`. */
export type Dotted<Name> = Name extends `${infer Before}[${infer Key}]${infer After}`
  ? Dotted<`${Before}${Key extends '' ? '' : `.${Key}`}${After}`>
  : Name extends number
    ? `${Name}`
    : Name;

type Below<Key extends string, Value, Row extends string, Depth extends unknown[]> =
  Key | `${Key}.${NamesIn<Value, Row, [...Depth, unknown]>}`;

// A type may contain itself, so any name is allowed past some depth.
type NamesIn<Value, Row extends string, Depth extends unknown[]> = unknown extends Value
  ? string
  : Value extends Atom | string | number | boolean | bigint | null | undefined
    ? never
    : Depth['length'] extends 6
      ? string
      : Value extends readonly (infer Item)[]
        ? Below<Row, Item, Row, Depth>
        : string extends keyof Value
          ? string
          : {
              [Key in keyof Value]-?: Below<`${Key & (string | number)}`, Value[Key], Row, Depth>;
            }[keyof Value];

/** The dotted name of every field in values of this type. */
export type FieldName<Input = Values> = NamesIn<Input, `${number}`, []> & string;

/** Those names, also with `*` for a row. */
export type FieldPattern<Input> = NamesIn<Input, `${number}` | '*', []> & string;

/** A name that the compiler can read must be a field's. One that is put together may be anything. */
export type KnownName<Name extends string, Input> =
  IsLiteral<Name> extends true
    ? Dotted<Name> extends FieldName<Input>
      ? Name
      : FieldName<Input>
    : Name;

type Child<Value, Key> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Item)[]
    ? Item
    : Key extends keyof Value
      ? Value[Key]
      : Value extends object
        ? unknown
        : undefined;

/** The type of the value that a dotted name stands for. */
export type ValueAt<Input, Name> = Name extends `${infer Key}.${infer Rest}`
  ? ValueAt<Child<Input, Key>, Rest>
  : Child<Input, Name>;

/** The type of a field's value, by any spelling of its name. */
export type FieldValue<Input, Name> = Values extends Input ? unknown : ValueAt<Input, Dotted<Name>>;

/** Some of a form's values, nested or by dotted name. */
export type SomeValues<Input> = string extends keyof Input
  ? object
  : | { readonly [Name in FieldName<Input>]?: Fitting<ValueAt<Input, Name>> }
    // Names of rows are index signatures, which no interface fits.
    | { readonly [Key in keyof Input]?: Fitting<Input[Key]> };

/** Messages for a form's fields, nested or flat. `''` is the form itself. */
export type MessagesFor<Input> = ByName<FieldName<Input> | '', MessagesByName[string]>;

/** Something for some of the named fields. */
export type ByName<Name extends string, Entry> = string extends Name
  ? Record<string, Entry | undefined>
  : { [Key in Name]?: Entry };

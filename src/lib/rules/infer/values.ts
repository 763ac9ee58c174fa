import type { FieldType, FileRule, ItemsOf, SchemaType, Side, Uses } from './field.js';
import type { Atom, Dotted, ValueAt } from './names.js';

interface Entry<Name = unknown, List = unknown, Text = unknown> {
  name: Name;
  list: List;
  text: Text;
}

type Head<Name> = Name extends `${infer Key}.${string}` ? Key : Name & string;

type Inner<Entries> =
  Entries extends Entry<`${string}.${infer Rest}`, infer List, infer Text>
    ? Entry<Rest, List, Text>
    : never;

type Own<Entries> = Exclude<Entries, Entry<`${string}.${string}`>>;

type Rows<Entries> = Extract<Entries, Entry<'*' | `*.${string}`>>;

/** The keys of the entries that have an `only-if`. The first test spares most of them a reading. */
type Conditional<Entries, Validators> =
  Entries extends Entry<infer Name, infer List>
    ? [Extract<ItemsOf<List>, `${string}only-if${string}`>] extends [never]
      ? never
      : Uses<List, Exclude<'only-if', string extends Validators ? never : Validators>> extends true
        ? Name
        : never
    : never;

type WithOptional<Fields, Keys> = [Keys] extends [never]
  ? Fields
  : Flat<Omit<Fields, Keys & string> & Partial<Pick<Fields, Keys & keyof Fields>>>;

// Entries that share a key reach its property as one union, so the work grows only with their number.
// The condition makes editors show the fields in place of this type's name.
type Group<Entries extends Entry, On extends Side, Validators extends string> = On extends Side
  ? WithOptional<
      { [One in Entries as Head<One['name']>]: Node<One, On, Validators> },
      On extends 'output' ? Conditional<Own<Entries>, Validators> : never
    >
  : never;

type Container<Entries extends Entry, On extends Side, Validators extends string> =
  Head<Entries['name']> extends '*' | `${number}`
    ? Node<[Rows<Entries>] extends [never] ? Entries : Rows<Entries>, On, Validators>[]
    : Group<Entries, On, Validators>;

type Node<Entries extends Entry, On extends Side, Validators extends string> = [
  Inner<Entries>
] extends [never]
  ? FieldType<Entries['list'], On, Validators, Entries['text']>
  : [SchemaType<ItemsOf<Own<Entries>['list']>, On>] extends [never]
    ? [
        Head<Inner<Entries>['name']>,
        Uses<Own<Entries>['list'], 'list'>,
        Uses<Own<Entries>['list'], FileRule>
      ] extends ['*', true, true]
      ? File[]
      : Container<Inner<Entries>, On, Validators>
    : SchemaType<ItemsOf<Own<Entries>['list']>, On>;

type Or<Type, Fallback> = unknown extends Type
  ? Fallback
  : [Type] extends [undefined]
    ? Fallback
    : Type;

/**
 * The nested values that rules by name describe. A field whose rules say nothing of its type has
 * the one that it has in `Hints`, or else is text.
 */
export type RuleValues<Rules, On extends Side, Validators extends string, Hints = unknown> = Group<
  {
    [Name in keyof Rules]-?: Entry<
      Dotted<Name>,
      NonNullable<Rules[Name]>,
      Or<ValueAt<Hints, Dotted<Name>>, string>
    >;
  }[keyof Rules],
  On,
  Validators
>;

/** The same fields as one plain type, which unlike an interface counts as a record. */
export type Flat<Type> = Type extends unknown ? { [Key in keyof Type]: Type[Key] } : never;

/** `Over` laid over `Base`: objects merge, also in the rows of lists, and anything else replaces. */
export type Merge<Base, Over> = Over extends Atom
  ? Over
  : Over extends readonly (infer Row)[]
    ? [Base] extends [readonly (infer BaseRow)[]]
      ? Merge<BaseRow, Row>[]
      : Over
    : [Base, Over] extends [object, object]
      ? Flat<
          Omit<Base, keyof Over> & {
            [Key in keyof Over]: Key extends keyof Base
              ? Merge<NonNullable<Base[Key]>, Over[Key]>
              : Over[Key];
          }
        >
      : Over;

/** Values of which any may be missing, at any depth, or be `Also`. */
export type Some<Type, Also = never> = unknown extends Type
  ? Type
  : Type extends Atom | string | number | boolean | bigint | null | undefined
    ? Type
    : Type extends readonly (infer Item)[]
      ? readonly (Some<Item, Also> | Also)[]
      : { [Key in keyof Type]?: Some<Type[Key], Also> | Also };

type FittingValue<Type> = Type extends string
  ? string | Date
  : Type extends number
    ? number
    : Type extends boolean
      ? boolean
      : Type extends Atom | bigint | null | undefined
        ? Type
        : Type extends readonly (infer Item)[]
          ? readonly Fitting<Item>[]
          : { readonly [Key in keyof Type]?: Fitting<Type[Key]> };

/** What may be put into a field: also nothing, a choice that would not pass, and a date for text. */
export type Fitting<Type> = unknown extends Type ? Type : FittingValue<Type> | null | undefined;

/** Initial values as a type for later ones: `null` and `[]` say nothing of what will be there. */
export type Widened<Type> = [Type] extends [null | undefined]
  ? unknown
  : Type extends Atom | string | number | boolean | bigint | null | undefined
    ? Type
    : Type extends readonly (infer Item)[]
      ? Widened<Item>[]
      : { -readonly [Key in keyof Type]: Widened<Type[Key]> };

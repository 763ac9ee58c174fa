import type { ItemsOf, RulesOf } from './field.js';
import type { BoundRule, BuiltInName, DateRule, FieldRule, InField, Mistake } from './mistakes.js';
import type { Dotted } from './names.js';
import type { IsLiteral } from './parse.js';

type Starting<Word, Typed extends string> = Word extends `${Typed}${string}`
  ? IsLiteral<Word> extends true
    ? Word
    : never
  : never;

type ParamsOf<Rule, Names> = Rule extends DateRule
  ? Names | 'today'
  : Rule extends FieldRule | BoundRule
    ? Names
    : never;

/** Each way to finish the last word of a rule string: as a rule, a validator or a field. */
type Finished<
  Text,
  Validators,
  Names,
  Done extends string = ''
> = Text extends `${infer First}|${infer Rest}`
  ? Finished<Rest, Validators, Names, `${Done}${First}|`>
  : Text extends ` ${infer Rest}`
    ? Finished<Rest, Validators, Names, `${Done} `>
    : Text extends `${infer Rule}:${infer Typed}`
      ? `${Done}${Rule}:${Starting<ParamsOf<Rule, Names>, Typed>}`
      : Text extends string
        ? `${Done}${Starting<BuiltInName, Text> | Starting<Validators, Text>}`
        : never;

/** A list that has a mistake fits none of these, but an editor offers their strings. */
type Offered<List, Message, Validators, Names> = List extends readonly unknown[]
  ? readonly (List[number] | Finished<ItemsOf<List>, Validators, Names>)[] & Mistake<Message>
  : Exclude<Finished<List, Validators, Names>, List> | Mistake<Message>;

type Expected<List, Message, Validators, Names> = [Message] extends [never]
  ? List extends '' | `${string}|` | `${string}| `
    ? List | Finished<List, Validators, Names>
    : List
  : Offered<List, Message, Validators, Names>;

/** Adds nothing, but lets the compiler infer `Rules`, whose type would hide the completions. */
type Inferring<Rules> = [Rules] extends [unknown] ? never : Rules;

/**
 * Once a call has a mistake, the compiler infers nothing from an object that holds an inline function,
 * except through a mapped type. So `Seen` has the other entries even then.
 */
type Seeing<Seen> = [Seen] extends [unknown] ? never : { [Name in keyof Seen]: Seen[Name] };

type Hints<Seen, Validators> = {
  [Name in keyof Seen]: Finished<Seen[Name], NoInfer<Validators>, Dotted<keyof Seen>>;
};

/** The type of rules by name: themselves where they are right, and else a `Mistake` and completions. */
export type Proofread<Rules, Validators, Names, Seen = unknown> =
  | Inferring<Rules>
  | Seeing<Seen>
  | NoInfer<
      string extends keyof Rules
        ? Rules | (unknown extends Seen ? never : Hints<Seen, Validators>)
        : {
            [Name in keyof Rules]: Expected<
              Rules[Name],
              InField<Name, RulesOf<ItemsOf<Rules[Name]>>, Validators, Names>,
              NoInfer<Validators>,
              NoInfer<Names>
            >;
          }
    >;

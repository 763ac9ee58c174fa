import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { IsLiteral, ParseRules, Rule } from './parse.js';

/** `input` is what a form holds while it is filled in, and `output` what passed its checks. */
export type Side = 'input' | 'output';

/** The strings, validators, expressions and schemas of a list, as a union. */
export type ItemsOf<List, Depth extends unknown[] = []> = List extends readonly (infer Item)[]
  ? Depth['length'] extends 4
    ? string
    : ItemsOf<Item, [...Depth, unknown]>
  : List;

/** The rules of a list's literal strings, as a union. */
export type RulesOf<Item> = Item extends string
  ? IsLiteral<Item> extends true
    ? ParseRules<Item>
    : never
  : never;

type IsUnreadable<Item> = Item extends string
  ? IsLiteral<Item> extends true
    ? never
    : true
  : never;

/** A side's type of the schemas among the items. */
export type SchemaType<Item, On extends Side> = Item extends StandardSchemaV1
  ? NonNullable<Item['~standard']['types']>[On]
  : never;

type Has<Rules, Name, Then, Else> = [Extract<Rules, { name: Name }>] extends [never] ? Else : Then;

type Choices<Rules> = Rules extends Rule<'in', (infer Choice)[]> ? Choice : never;

type AsNumber<Text> = Text extends `${infer Value extends number}` ? Value : number;

/** The rules that make a field an upload. */
export type FileRule = 'file' | 'file-size-mb' | 'accept';
type NumberRule = 'number' | 'integer';

type OrEmpty<Rules, Value, Empty> = Has<Rules, 'list', Value[], Value | Empty>;

type Input<Rules, Text> = Has<
  Rules,
  FileRule,
  OrEmpty<Rules, File, null>,
  Has<
    Rules,
    'boolean',
    boolean,
    Has<
      Rules,
      NumberRule,
      OrEmpty<Rules, number | string, null>,
      Has<Rules, 'list', string[], Has<Rules, 'yes-no', boolean | string | null, Text>>
    >
  >
>;

type Unless<Rules, Empty> = Has<Rules, 'optional', Empty, Has<Rules, 'required', never, Empty>>;

type Output<Rules, Text> = Has<
  Rules,
  FileRule,
  OrEmpty<Rules, File, Unless<Rules, null>>,
  Has<
    Rules,
    'boolean',
    boolean,
    Has<
      Rules,
      NumberRule,
      OrEmpty<Rules, Has<Rules, 'in', AsNumber<Choices<Rules>>, number>, Unless<Rules, null>>,
      Has<
        Rules,
        'yes-no',
        boolean | Unless<Rules, null>,
        Has<
          Rules,
          'in',
          OrEmpty<Rules, Choices<Rules>, Unless<Rules, ''>>,
          Has<Rules, 'list', string[], Text>
        >
      >
    >
  >
>;

/** What an empty value ends as, when `optional` has let it past a schema. */
type Empty<Rules> = Has<
  Rules,
  'list',
  [],
  Has<Rules, 'boolean', false, Has<Rules, FileRule | NumberRule | 'yes-no', null, ''>>
>;

/** A validator that replaces one of these rules neither converts nor narrows the value. */
type Replaced<Validators extends string> =
  IsLiteral<Validators> extends true
    ? Extract<Validators, NumberRule | 'in' | 'required' | 'yes-no'>
    : never;

type FromRules<Rules, On extends Side, Text> = On extends 'input'
  ? Input<Rules, Text>
  : Output<Rules, Text>;

type FromItems<Items, On extends Side, Validators extends string, Text> =
  true extends IsUnreadable<Items>
    ? unknown
    : [SchemaType<Items, On>] extends [never]
      ? FromRules<Exclude<RulesOf<Items>, { name: Replaced<Validators> }>, On, Text>
      : On extends 'input'
        ? Input<RulesOf<Items>, SchemaType<Items, On>>
        : SchemaType<Items, On> | Has<RulesOf<Items>, 'optional', Empty<RulesOf<Items>>, never>;

/** The type that a list of checks gives its field. `Text` is for rules that say nothing of it. */
export type FieldType<
  List,
  On extends Side,
  Validators extends string,
  Text = string
> = List extends unknown ? FromItems<ItemsOf<List>, On, Validators, Text> : never;

/** Whether a list of checks has a rule, by its name. */
export type Uses<List, Name> = Has<RulesOf<ItemsOf<List>>, Name, true, false>;

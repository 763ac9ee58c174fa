// The grammar of `../parse.ts`, for the compiler.

type Space = ' ' | '\n' | '\t';
type TrimStart<Text> = Text extends `${Space}${infer Rest}` ? TrimStart<Rest> : Text;
type TrimEnd<Text> = Text extends `${infer Rest}${Space}` ? TrimEnd<Rest> : Text;
type Trim<Text> = TrimStart<TrimEnd<Text>>;

/** Whether text is spelt out in full, unlike `string` or `min:${number}`. */
export type IsLiteral<Text extends string> =
  Record<never, never> extends Record<Text, unknown> ? false : true;

/** One rule of a rule string. A parameter whose quotes do not close is `undefined`. */
export interface Rule<Name = string, Params = (string | undefined)[]> {
  name: Name;
  params: Params;
}

/** Text with each escaped character taken out. A backslash at its very end stays. */
type Unescaped<
  Text,
  Done extends string = ''
> = Text extends `${infer Before}\\${string}${infer After}`
  ? Unescaped<After, `${Done}${Before}`>
  : `${Done}${Text & string}`;

type Unquoted<
  Text,
  Done extends string = ''
> = Text extends `${infer Before}\\${infer Next}${infer After}`
  ? Unquoted<After, `${Done}${Before}${Next extends '"' | "'" | '\\' ? '' : '\\'}${Next}`>
  : `${Done}${Text & string}`;

type EndsInClass<Text> = Text extends `${string}[${infer Inside}`
  ? Inside extends `${string}]${infer After}`
    ? EndsInClass<After>
    : true
  : false;

/** What comes before and after the first closing mark that is neither escaped nor in a class. */
type UpTo<
  Mark extends string,
  Text,
  Done extends string = ''
> = Text extends `${infer Part}${Mark}${infer After}`
  ? Unescaped<`${Done}${Part}`> extends `${string}\\`
    ? UpTo<Mark, After, `${Done}${Part}${Mark}`>
    : [Mark, EndsInClass<Unescaped<`${Done}${Part}`>>] extends ['/', true]
      ? UpTo<Mark, After, `${Done}${Part}${Mark}`>
      : [`${Done}${Part}`, After]
  : undefined;

/** What comes before the first `,` or `|`, and the rest from there. */
type Bare<Text> = Text extends `${infer First},${infer Rest}`
  ? First extends `${infer Param}|${infer Next}`
    ? [Trim<Param>, `|${Next},${Rest}`]
    : [Trim<First>, `,${Rest}`]
  : Text extends `${infer Param}|${infer Rest}`
    ? [Trim<Param>, `|${Rest}`]
    : [Trim<Text>, ''];

/** The first parameter in text, and the rest from its separator on. */
type TakeParam<Text, Name> = Text extends `${infer Quote extends '"' | "'"}${infer Quoted}`
  ? UpTo<Quote, Quoted> extends [infer Param, infer After]
    ? [Bare<After>[0] extends '' ? Unquoted<Param> : undefined, Bare<After>[1]]
    : [undefined, '']
  : [Text, Name extends 'in' | 'not-in' ? false : true] extends [`/${infer Source}`, true]
    ? UpTo<'/', Source> extends [string, infer After]
      ? [`/${string}`, Bare<After>[1]]
      : Bare<Text>
    : Bare<Text>;

type ParseParams<Text, Name, Params extends unknown[], Found> =
  TakeParam<TrimStart<Text>, Name> extends [infer Param, infer Rest]
    ? Rest extends `,${infer More}`
      ? ParseParams<More, Name, [...Params, Param], Found>
      : ParseRules<
          Rest extends `|${infer More}` ? More : '',
          Found | Rule<Name, [...Params, Param]>
        >
    : never;

type WithoutParams<Text> = Text extends `${infer First}|${infer Rest}`
  ? WithoutParams<First> | WithoutParams<Rest>
  : Trim<Text> extends ''
    ? never
    : Rule<Trim<Text>, []>;

type LastName<Text, Before = never> = Text extends `${infer First}|${infer Rest}`
  ? LastName<Rest, Before | WithoutParams<First>>
  : [Trim<Text>, Before];

/** The rules of a rule string, as a union. */
export type ParseRules<Text, Found = never> = Text extends `${infer Names}:${infer Rest}`
  ? ParseParams<Rest, LastName<Names>[0], [], Found | LastName<Names>[1]>
  : Found | WithoutParams<Text>;

import type { Schema } from '@cfworker/json-schema';
import { equal } from '../data/values.js';
import { unionsIn, type Node, type References } from './node.js';

/** One of the few values that a schema allows. */
export interface Choice {
  value: unknown;
  title?: string;
}

/** What a schema allows. Whatever it leaves open is `undefined`. */
export interface Allowed {
  /** JSON types. `number` always comes with `integer`. */
  types?: string[];
  choices?: Choice[];
}

/** A value's JSON type. */
export function typeOf(value: unknown): string {
  if (Number.isInteger(value)) return 'integer';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

const among = (choices: Choice[], { value }: Choice): Choice | undefined =>
  choices.find((other) => equal(other.value, value));

/** What two schemas both allow. */
export function intersect(a: Allowed, b: Allowed): Allowed {
  const types = b.types ? (a.types?.filter((type) => b.types!.includes(type)) ?? b.types) : a.types;
  const choices =
    a.choices && b.choices
      ? a.choices.flatMap((choice) => {
          const same = among(b.choices!, choice);
          return same ? [{ value: choice.value, title: choice.title ?? same.title }] : [];
        })
      : (a.choices ?? b.choices);
  return { types, choices: choices?.filter(({ value }) => types?.includes(typeOf(value)) ?? true) };
}

/** The values of a schema that lists none, if its types have only a few. */
function fewValues({ types }: Allowed): Choice[] | undefined {
  if (!types || types.some((type) => type !== 'null' && type !== 'boolean')) return;
  return [true, false, null].flatMap((value) => (types.includes(typeOf(value)) ? [{ value }] : []));
}

function unite(all: Allowed[]): Allowed {
  const lists = all.map((one) => one.choices ?? fewValues(one));
  const isListed = all.some(({ choices }) => choices) && lists.every((list) => !!list);
  const byValue = new Map<string, Choice>();
  for (const choice of isListed ? lists.flat() : [])
    if (!byValue.has(JSON.stringify(choice.value)))
      byValue.set(JSON.stringify(choice.value), choice);
  return {
    types: all.every(({ types }) => types)
      ? [...new Set(all.flatMap(({ types }) => types!))]
      : undefined,
    choices: isListed ? [...byValue.values()] : undefined
  };
}

function ownAllowed(node: Schema): Allowed {
  const values = 'const' in node ? [node.const] : node.enum;
  const types: string[] | undefined = node.type && [node.type].flat();
  return intersect(
    { types: types?.includes('number') ? [...new Set([...types, 'integer'])] : types },
    {
      types: values && [...new Set(values.map(typeOf))],
      choices: values?.map((value) => ({ value }))
    }
  );
}

const known = new WeakMap<object, Allowed>();

/** What a node allows, with all that it refers to and combines. */
export function allowedBy(document: References, node: Node): Allowed {
  if (typeof node === 'boolean') return node ? {} : { types: [] };
  if (known.has(node)) return known.get(node)!;

  function alternative(inner: Node): Allowed {
    const { types, choices } = allowedBy(document, inner);
    const { title } = inner as Schema;
    return {
      types,
      choices: title && choices?.length === 1 ? [{ ...choices[0], title }] : choices
    };
  }
  const allowed = [
    ...[document.target(node) ?? true, ...(node.allOf ?? [])].map((one) =>
      allowedBy(document, one)
    ),
    ...unionsIn(node).map((alternatives) => unite(alternatives.map(alternative)))
  ].reduce(intersect, ownAllowed(node));
  known.set(node, allowed);
  return allowed;
}

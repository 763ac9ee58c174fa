import { escapePointer, type Schema } from '@cfworker/json-schema';
import { isObject, type Node } from './node.js';
import { compiles } from './patterns.js';

type Expectation = [keywords: string, what: string, holds: (value: unknown) => boolean];

const isNode = (value: unknown): value is Node => isObject(value) || typeof value === 'boolean';
const isText = (value: unknown): boolean => typeof value === 'string';
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isNodes = (value: unknown): boolean => Array.isArray(value) && value.every(isNode);
const isType = (value: unknown): boolean =>
  /^(string|number|integer|boolean|object|array|null)$/.test(`${value}`);
const mapOf = (holds: (value: unknown) => boolean) => (value: unknown) =>
  isObject(value) && Object.values(value).every(holds);

const isPattern = (value: unknown): boolean => isText(value) && compiles(value as string, 'u');

const ONE =
  'not if then else contains propertyNames additionalProperties unevaluatedProperties ' +
  'additionalItems unevaluatedItems';
const LISTS = 'allOf anyOf oneOf prefixItems';
const MAPS = 'properties patternProperties dependentSchemas';

const EXPECTATIONS: Expectation[] = [
  [ONE, 'a schema', isNode],
  [LISTS, 'a list of schemas', isNodes],
  [MAPS, 'an object of schemas', mapOf(isNode)],
  ['items', 'a schema or a list of them', (value) => isNodes([value].flat())],
  ['required', 'a list of names', isNames],
  ['dependentRequired', 'an object of lists of names', mapOf(isNames)],
  ['dependencies', 'an object of schemas or names', mapOf((one) => isNode(one) || isNames(one))],
  ['type', 'a JSON type or a list of them', (value) => [value].flat().every(isType)],
  ['enum', 'a list', Array.isArray],
  ['$ref title description format', 'text', isText],
  ['pattern', 'a regular expression', isPattern],
  [
    'patternProperties',
    'keyed by regular expressions',
    (value) => Object.keys(value as object).every(isPattern)
  ],
  [
    'minimum maximum multipleOf minLength maxLength minItems maxItems',
    'a number',
    (value) => typeof value === 'number'
  ],
  // One that names an anchor is a `$ref` by now. The validator would skip any other.
  ['$dynamicRef', 'the address of an anchor in the schema', () => false]
];

/** The first keyword of a node that holds the wrong kind of thing, and what it should hold. */
export function misusedKeyword(node: Schema): [keyword: string, what: string] | undefined {
  for (const [keywords, what, holds] of EXPECTATIONS) {
    const keyword = keywords.split(' ').find((key) => key in node && !holds(node[key]));
    if (keyword) return [keyword, what];
  }
}

const HOLDERS = new Set(`${ONE} ${LISTS} ${MAPS} items dependencies`.split(' '));

/** The schemas that a node holds, each with its pointer from the node. */
export function subschemasOf(node: Schema): [pointer: string, node: Node][] {
  return Object.entries(node).flatMap(([keyword, held]): [string, Node][] => {
    if (!HOLDERS.has(keyword)) return [];
    if (!Array.isArray(held) && !`${MAPS} dependencies`.split(' ').includes(keyword))
      return [[keyword, held]];
    return Object.entries(held).flatMap(([key, inner]) =>
      isNode(inner) ? [[`${keyword}/${escapePointer(key)}`, inner]] : []
    );
  });
}

/** Whether the schema at a pointer from a node describes the same value as the node. */
export const appliesInPlace = (pointer: string): boolean =>
  /^((all|any|one)Of|not|if|then|else|dependentSchemas|dependencies)\b/.test(pointer);

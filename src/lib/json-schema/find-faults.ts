import type { OutputUnit, Schema } from '@cfworker/json-schema';
import { getAt, own } from '../data/values.js';
import { allowedBy, typeOf } from './allowed.js';
import type { SchemaDocument } from './document.js';
import type { Fault } from './fault.js';
import { dependenciesIn, isObject, toKeys, type Node } from './node.js';
import { outlineOf, type Outline } from './outline.js';
import { unionOf } from './union.js';

/** Keywords whose error only says that errors from within them follow. */
const WRAPPER =
  /^(\$ref|\$recursiveRef|allOf|if|dependentSchemas|(pattern|additional|unevaluated)?(properties|items)|prefixItems)$/i;
/** Keywords whose inner errors are no faults by themselves, since another way might do. */
const OPAQUE = /^(anyOf|oneOf|(min|max)?contains|propertyNames)$/i;

/** The nodes of the alternatives that a person has chosen for the value at a path. */
export type ChosenAt = (path: string[]) => Node[];

const keysIn = (location: string): string[] =>
  toKeys(location.includes('%') ? decodeURIComponent(location) : location);

/** The node that holds an error's keyword. Its location leads through references. */
function holderOf(document: SchemaDocument, top: Node, location: string): Schema {
  let node = top as Schema | undefined;
  for (const key of keysIn(location).slice(0, -1)) {
    const isReference = key === '$ref' && typeof node?.$ref === 'string';
    node = (isReference ? document.target(node!) : own(node, key)) as Schema | undefined;
  }
  return node ?? {};
}

/** The faults under the alternative that was chosen, or else most likely meant. */
function unionFaults(
  document: SchemaDocument,
  nodes: Node[],
  value: unknown,
  chosenAt: ChosenAt
): Fault[] {
  const union = unionOf(outlineOf(document), nodes);
  const { choices } = allowedBy(document, { anyOf: nodes as Schema[] });
  // It is valid against several, where only one may be.
  if (nodes.some((node) => document.accepts(node, value))) return [];
  const chosen = nodes.find((node) => chosenAt([]).includes(node));
  if (chosen) return findFaults(document, chosen, value, chosenAt);
  if (choices) return [{ path: [], keyword: 'enum', limit: choices.map((one) => one.value) }];

  const tagged = union.tagged(value);
  if (union.tag !== undefined && isObject(value) && !tagged) {
    const tags = union.alternatives.flatMap((one) => one.property(union.tag!).choices!);
    return [{ path: [union.tag], keyword: 'enum', limit: tags.map((one) => one.value) }];
  }
  const fitting = union.alternatives.filter(
    ({ types }) => !types.length || types.includes(typeOf(value))
  );
  const candidates = tagged ? [tagged] : fitting.length ? fitting : union.alternatives;
  // Of two with as many faults, the one that describes more of what was entered.
  const overlap = ({ keys }: Outline): number =>
    [...keys].filter((key) => own(value, key) !== undefined).length;
  return (
    candidates
      .toSorted((a, b) => overlap(b) - overlap(a))
      .map(({ sources }) => findFaults(document, sources[0], value, chosenAt))
      .sort((a, b) => a.length - b.length)[0] ?? []
  );
}

/** The faults that one keyword stands for, by their paths from the value that it describes. */
function faultsOf(
  document: SchemaDocument,
  node: Schema,
  keyword: string,
  value: unknown,
  chosenAt: ChosenAt
): Fault[] {
  const has = (key: string): boolean => own(value, key) !== undefined;
  const missing = (keys: string[]): Fault[] =>
    keys.flatMap((key) => (has(key) ? [] : [{ path: [key], keyword: 'required' }]));

  if (keyword === 'required') return missing(node.required ?? []);
  if (keyword === 'dependentRequired' || keyword === 'dependencies') {
    return dependenciesIn(node).flatMap(([trigger, brings]) =>
      has(trigger) && Array.isArray(brings) ? missing(brings) : []
    );
  }
  if (keyword === 'anyOf' || keyword === 'oneOf') {
    const faults = unionFaults(document, node[keyword] ?? [], value, chosenAt);
    if (faults.length) return faults;
  }
  if (keyword === 'propertyNames') {
    const refused = Object.keys(value as object).filter(
      (key) => !document.accepts(node.propertyNames!, key)
    );
    return refused.map((key) => ({ path: [key], keyword }));
  }
  if (keyword === 'not' && isObject(value) && node.not?.required?.length && !node.not.properties)
    return [{ path: node.not.required.slice(-1), keyword: 'false' }];
  // In draft 4, `exclusiveMinimum` is a flag on `minimum`.
  const strict = `exclusiveM${keyword.slice(1)}`;
  return [{ path: [], keyword: node[strict] === true ? strict : keyword, limit: node[keyword] }];
}

/** Validates a value against a node, and gives the faults that a person could mend. */
export function findFaults(
  document: SchemaDocument,
  top: Node,
  value: unknown,
  chosenAt: ChosenAt = () => []
): Fault[] {
  const faults: Fault[] = [];
  const seen = new Set<string>();
  let opaque: string | undefined;
  let previous: OutputUnit | undefined;

  const errors = document.errors(top, value);
  for (const error of errors) {
    const { keyword, keywordLocation, instanceLocation } = error;
    const wrapper = previous?.keyword ?? '';
    previous = error;
    // An error from the schema `false` has no location of its own.
    if (opaque && (keyword === 'false' || keywordLocation.startsWith(`${opaque}/`))) continue;
    opaque = OPAQUE.test(keyword) ? keywordLocation : undefined;
    const identity = `${keywordLocation} ${instanceLocation}`;
    if (WRAPPER.test(keyword) || seen.has(identity)) continue;
    seen.add(identity);

    const path = keysIn(instanceLocation);
    if (keyword === 'false') {
      const isUnknown = /^(additional|unevaluated)Properties$/.test(wrapper);
      faults.push({ path, keyword: isUnknown ? 'unknown' : 'false' });
      continue;
    }
    const node = holderOf(document, top, keywordLocation);
    const chosenWithin: ChosenAt = (inner) => chosenAt([...path, ...inner]);
    for (const fault of faultsOf(document, node, keyword, getAt(value, path), chosenWithin))
      faults.push({ ...fault, path: [...path, ...fault.path] });
  }
  // A value that the validator refuses must never pass for want of a field to blame.
  return errors.length && !faults.length ? [{ path: [], keyword: 'invalid' }] : faults;
}

import {
  dereference,
  validate,
  type OutputUnit,
  type Schema,
  type SchemaDraft
} from '@cfworker/json-schema';
import { getAt } from '../data/values.js';
import { withOwnFormats } from './formats.js';
import { appliesInPlace, misusedKeyword, subschemasOf } from './keywords.js';
import { isObject, mistake, toKeys, type JsonSchema, type Node, type References } from './node.js';
import { respellPatterns } from './patterns.js';

/** Stands in for the address of a schema that has no `$id`. Nothing is ever fetched. */
const BASE = 'https://schema.invalid/';

/** Other documents that a schema's `$ref`s name, by address. */
export type Schemas = Readonly<Record<string, JsonSchema>>;

/** The validator marks the nodes that it is given, and the caller's may be frozen or reactive. */
const copy = (schema: JsonSchema): Node =>
  JSON.parse(JSON.stringify(schema), (_, node) =>
    // The validator knows only plain anchors.
    typeof node?.$dynamicAnchor === 'string' ? { $anchor: node.$dynamicAnchor, ...node } : node
  );

function draftOf(root: Node): SchemaDraft {
  const draft = /draft-0(\d)/.exec(`${(root as Schema).$schema}`)?.[1];
  return draft ? (+draft > 4 ? '7' : '4') : '2020-12';
}

/** The place of the first `$ref` or `$id` that is no address at all. */
function malformedAddress(node: unknown, place: string): string | undefined {
  return Object.entries(typeof node === 'object' ? (node ?? {}) : {})
    .map(([key, inner]) =>
      /^\$(ref|id)$/.test(key) && typeof inner === 'string' && !URL.canParse(inner, BASE)
        ? `${place}/${key}`
        : malformedAddress(inner, `${place}/${key}`)
    )
    .find(Boolean);
}

/** A whole schema, checked for mistakes once, with its references resolved. */
export class SchemaDocument implements References {
  readonly root: Node;
  readonly #draft: SchemaDraft;
  readonly #lookup: Record<string, Node> = Object.create(null);
  /** The nodes that the root leads to, and where each is. */
  readonly #places = new Map<Node, string>();

  /** `others` are further schemas that it refers to, by address. A mistake throws. */
  constructor(schema: JsonSchema, others: Iterable<[string, JsonSchema]> = []) {
    if (!isObject(schema) && typeof schema !== 'boolean')
      throw new TypeError(mistake('#', 'must be an object.'));
    this.root = copy(schema);
    this.#draft = draftOf(this.root);
    this.#register(this.root, BASE, '#');
    for (const [address, other] of others) {
      if (!URL.canParse(address, BASE) || (!isObject(other) && typeof other !== 'boolean'))
        throw new TypeError(mistake(address, 'must be an object, under a valid address.'));
      const href = new URL(address, BASE).href.replace(/#$/, '');
      if (href in this.#lookup) continue;
      const node = (this.#lookup[href] = copy(other));
      // One document may be given under several addresses, or be the root itself.
      const id = (node as Schema).$id?.replace(/#$/, '');
      const known = id && URL.canParse(id, href) && this.#lookup[new URL(id, href).href];
      if (known) this.#lookup[href] = known;
      if (!href.includes('#') && this.#lookup[href] === node)
        this.#register(node, href, `${address}#`);
    }
    this.#survey(this.root, '#', BASE);
    const loopFree = new Set<Node>();
    for (const node of this.#places.keys()) this.#refuseLoop(node, [], loopFree);
  }

  /** The node that a node's `$ref` names. */
  target(node: Schema): Node | undefined {
    return node.$ref === undefined ? undefined : this.#lookup[node.__absolute_ref__ ?? node.$ref];
  }

  /** Where a node is, as a pointer such as `#/properties/name`. */
  placeOf(node: Node): string | undefined {
    return this.#places.get(node);
  }

  /** All that the validator finds wrong with a value. */
  errors(node: Node, value: unknown): OutputUnit[] {
    return withOwnFormats(() => validate(value, node, this.#draft, this.#lookup, false)).errors;
  }

  /** Whether a value is valid against a node. */
  accepts(node: Node, value: unknown): boolean {
    return withOwnFormats(() => validate(value, node, this.#draft, this.#lookup, true)).valid;
  }

  #register(top: Node, address: string, place: string): void {
    try {
      dereference(top, this.#lookup, new URL(address));
    } catch (cause) {
      const problem = `has a malformed or repeated address: ${(cause as Error).message}`;
      throw new Error(mistake(malformedAddress(top, place) ?? place, problem), { cause });
    }
  }

  /** What an address names. The validator knows a pointer in one spelling, and to some places only. */
  #find(address: string): Node | undefined {
    if (address in this.#lookup) return this.#lookup[address];
    const [base, fragment = ''] = address.split('#');
    const top = this.#lookup[base] as Schema | undefined;
    // A document that was given under one address knows its anchors by its own `$id`.
    if (!fragment.startsWith('/')) return this.#lookup[`${top?.__absolute_uri__}#${fragment}`];
    try {
      const node = getAt(top, toKeys(decodeURIComponent(fragment)));
      return isObject(node) || typeof node === 'boolean' ? node : undefined;
    } catch {
      return undefined;
    }
  }

  /** Makes a `$dynamicRef` a `$ref`: to the root's anchor of that name, else to the one it names. */
  #fixDynamicRef(node: Schema, address: string): void {
    if (typeof node.$dynamicRef !== 'string' || !URL.canParse(node.$dynamicRef, address)) return;
    const { href, hash } = new URL(node.$dynamicRef, address);
    const outermost = (this.root as Schema).__absolute_uri__ + hash;
    const isDynamic = (one: string): boolean => !!(this.#find(one) as Schema)?.$dynamicAnchor;
    if (this.#find(href) === undefined) return;
    const $ref = isDynamic(href) && isDynamic(outermost) ? outermost : href;
    node.allOf = [node.allOf ?? [], { $ref }].flat();
    delete node.$dynamicRef;
  }

  #survey(node: Node, place: string, outerAddress: string): void {
    if (typeof node === 'boolean' || this.#places.has(node)) return;
    this.#places.set(node, place);
    const address = node.__absolute_uri__?.split('#')[0] ?? outerAddress;
    this.#fixDynamicRef(node, address);
    respellPatterns(node);
    const misuse = misusedKeyword(node);
    if (misuse) throw new Error(mistake(`${place}/${misuse[0]}`, `must be ${misuse[1]}.`));

    // The validator overlooks what `dependencies` holds for a property with a keyword's name.
    if (!node.__absolute_uri__)
      dereference(node, this.#lookup, new URL(address), `/overlooked/${this.#places.size}`);
    for (const [pointer, inner] of subschemasOf(node))
      this.#survey(inner, `${place}/${pointer}`, address);

    if (node.$ref === undefined) return;
    const targetAddress = node.__absolute_ref__ ?? node.$ref;
    const target = this.#find(targetAddress);
    if (target === undefined) {
      const problem = node.$ref.startsWith('#')
        ? 'which does not exist.'
        : 'which is not part of it. Other documents are never fetched: give it in `schemas`.';
      throw new Error(mistake(`${place}/$ref`, `refers to "${node.$ref}", ${problem}`));
    }
    this.#lookup[targetAddress] = target;
    this.#survey(
      target,
      node.$ref,
      URL.canParse(targetAddress) ? targetAddress.split('#')[0] : address
    );
  }

  /** A node that leads back to itself for the same value would be checked for ever. */
  #refuseLoop(node: Node | undefined, trail: Node[], loopFree: Set<Node>): void {
    if (typeof node !== 'object' || loopFree.has(node)) return;
    if (trail.includes(node))
      throw new Error(mistake(this.placeOf(node)!, 'refers to itself without end.'));
    const inPlace = subschemasOf(node).filter(([pointer]) => appliesInPlace(pointer));
    for (const next of [this.target(node), ...inPlace.map(([, inner]) => inner)])
      this.#refuseLoop(next, [...trail, node], loopFree);
    loopFree.add(node);
  }
}

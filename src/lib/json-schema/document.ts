import {
  dereference,
  validate,
  type OutputUnit,
  type Schema,
  type SchemaDraft
} from '@cfworker/json-schema';
import { appliesInPlace, misusedKeyword, subschemasOf } from './keywords.js';
import { isObject, mistake, type JsonSchema, type Node } from './node.js';

/** Stands in for the address of a schema that has no `$id`. Nothing is ever fetched. */
const BASE = 'https://schema.invalid/';

/** The validator marks the nodes that it is given, and the caller's may be frozen or reactive. */
const copy = (schema: JsonSchema): Node => JSON.parse(JSON.stringify(schema));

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
export class SchemaDocument {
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
    try {
      dereference(this.root, this.#lookup, new URL(BASE));
    } catch (cause) {
      const problem = `has a malformed or repeated address: ${(cause as Error).message}`;
      throw new Error(mistake(malformedAddress(this.root, '#') ?? '#', problem), { cause });
    }
    for (const [address, other] of others) {
      const url = new URL(address, BASE);
      if (url.href in this.#lookup) continue;
      const node = (this.#lookup[url.href] = copy(other));
      if (!url.hash) dereference(node, this.#lookup, url);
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
    return validate(value, node, this.#draft, this.#lookup, false).errors;
  }

  /** Whether a value is valid against a node. */
  accepts(node: Node, value: unknown): boolean {
    return validate(value, node, this.#draft, this.#lookup, true).valid;
  }

  #survey(node: Node, place: string, outerAddress: string): void {
    if (typeof node === 'boolean' || this.#places.has(node)) return;
    this.#places.set(node, place);
    const misuse = misusedKeyword(node);
    if (misuse) throw new Error(mistake(`${place}/${misuse[0]}`, `must be ${misuse[1]}.`));

    const address = node.__absolute_uri__?.split('#')[0] ?? outerAddress;
    // The validator overlooks what `dependencies` holds for a property with a keyword's name.
    if (!node.__absolute_uri__)
      dereference(node, this.#lookup, new URL(address), `/overlooked/${this.#places.size}`);
    for (const [pointer, inner] of subschemasOf(node))
      this.#survey(inner, `${place}/${pointer}`, address);

    if (node.$ref === undefined) return;
    const target = this.target(node);
    if (target === undefined) {
      const problem = node.$ref.startsWith('#')
        ? 'which does not exist.'
        : 'which is not part of it. Other documents are never fetched: copy it into $defs.';
      throw new Error(mistake(`${place}/$ref`, `refers to "${node.$ref}", ${problem}`));
    }
    this.#survey(target, node.$ref, address);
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

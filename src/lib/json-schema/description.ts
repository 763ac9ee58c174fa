import type { Schema } from '@cfworker/json-schema';
import { own } from '../data/values.js';
import { allowedBy, intersect, type Choice } from './allowed.js';
import { unionsIn, type Node, type References } from './node.js';

/** The nodes that a node gives a property. */
export function nodesForProperty(part: Schema, key: string): Node[] {
  const matching = Object.entries(part.patternProperties ?? {}).flatMap(([pattern, node]) =>
    new RegExp(pattern, 'u').test(key) ? [node] : []
  );
  const named = own(part.properties, key) as Node | undefined;
  if (named !== undefined) return [...matching, named];
  const rest = part.additionalProperties;
  return matching.length || typeof rest !== 'object' ? matching : [rest];
}

const tupleIn = ({ prefixItems, items }: Schema): Node[] =>
  prefixItems ?? (Array.isArray(items) ? items : []);

/** The node that a node gives a list's item, in either draft's spelling. */
export const nodeForItem = (part: Schema, index: number): Node | undefined =>
  tupleIn(part)[index] ?? (Array.isArray(part.items) ? part.additionalItems : part.items);

/** The descriptions of one document, by the numbers of their nodes. */
interface Registry {
  numbers: Map<Node, number>;
  made: Map<string, unknown>;
}

/**
 * What a schema says about one value, gathered from `$ref` and `allOf`. It needs no validator.
 * Inner values are described only when asked for, so a recursive schema goes as deep as its data.
 */
export class Description<Document extends References = References> {
  readonly document: Document;
  readonly sources: Node[];
  readonly choices: Choice[] | undefined;
  readonly nullable: boolean;
  /** Whether no value, or none but `null`, is valid. */
  readonly forbidden: boolean;
  protected readonly declaredTypes: string[] | undefined;
  readonly #registry: Registry;
  readonly #inner = new Map<string | number, this>();
  #parts?: Schema[];
  #keywords?: Map<string, unknown>;
  #keys?: Set<string>;
  #required?: Set<string>;

  constructor(
    document: Document,
    sources: Node[],
    registry: Registry = { numbers: new Map(), made: new Map() }
  ) {
    const { types, choices } = sources
      .map((node) => allowedBy(document, node))
      .reduce(intersect, {});
    this.document = document;
    this.sources = sources;
    this.choices = choices;
    this.declaredTypes = types?.filter((type) => type !== 'null');
    this.nullable = !!types?.includes('null');
    this.forbidden = this.declaredTypes?.length === 0;
    this.#registry = registry;
  }

  /** The description that other nodes of its document make. The same nodes give the same object. */
  of(nodes: Node[], made: Map<string, unknown> = this.#registry.made): this {
    const { numbers } = this.#registry;
    const sources = [...new Set(nodes)];
    const key = `${sources.map((node) => numbers.get(node) ?? numbers.set(node, numbers.size).get(node))}`;
    const Kind = this.constructor as typeof Description;
    if (!made.has(key)) made.set(key, new Kind(this.document, sources, this.#registry));
    return made.get(key) as this;
  }

  /** Every node that applies, whatever the value. */
  get parts(): Schema[] {
    return (this.#parts ??= [...new Set(this.sources.flatMap((node) => [...this.flatten(node)]))]);
  }

  /** The types that a filled-in value may have. It is empty if nothing says. */
  get types(): string[] {
    return this.declaredTypes ?? [];
  }

  /** Whether a filled-in value can have only this type. */
  is(type: string): boolean {
    return this.types.length === 1 && this.types[0] === type;
  }

  /** A keyword's value. A later source, such as a `then`, overrides an earlier one. */
  get<Keyword extends string>(keyword: Keyword): Schema[Keyword] {
    this.#keywords ??= new Map(
      this.sources.flatMap((node) => [...this.flatten(node)].reverse()).flatMap(Object.entries)
    );
    return this.#keywords.get(keyword) as Schema[Keyword];
  }

  /** The properties that it declares or requires, in the schema's order. */
  get keys(): Set<string> {
    return (this.#keys ??= new Set([
      ...this.parts.flatMap((part) => Object.keys(part.properties ?? {})),
      ...this.required
    ]));
  }

  get required(): Set<string> {
    return (this.#required ??= new Set(this.parts.flatMap((part) => part.required ?? [])));
  }

  /** The description of a property. It has no sources if the schema says nothing of it. */
  property(key: string): this {
    return this.#inner.get(key) ?? this.#describe(key, (part) => nodesForProperty(part, key));
  }

  /** How many leading items have schemas of their own. */
  get tupleLength(): number {
    return Math.max(0, ...this.parts.map((part) => tupleIn(part).length));
  }

  /** The description of a list's item. */
  item(index: number): this {
    const key = Math.min(index, this.tupleLength);
    return this.#inner.get(key) ?? this.#describe(key, (part) => nodeForItem(part, index) ?? []);
  }

  /** A node's `anyOf` and `oneOf` lists, but for those of which an alternative has been chosen. */
  openUnions(node: Schema): Node[][] {
    return unionsIn(node).filter((nodes) => !nodes.some((one) => this.sources.includes(one)));
  }

  /** A node, then those that always apply with it. */
  protected flatten(node?: Node, parts = new Set<Schema>()): Set<Schema> {
    if (typeof node !== 'object' || parts.has(node)) return parts;
    parts.add(node);
    for (const inner of this.appliedWith(node)) this.flatten(inner, parts);
    return parts;
  }

  protected appliedWith(node: Schema): (Node | undefined)[] {
    return [this.document.target(node), ...(node.allOf ?? [])];
  }

  protected gather(nodesIn: (part: Schema) => Node | Node[]): Node[] {
    return this.parts.flatMap(nodesIn);
  }

  #describe(key: string | number, nodesIn: (part: Schema) => Node | Node[]): this {
    const inner = this.of(this.gather(nodesIn));
    // Anyone can post new names, so only the schema's own are remembered.
    if (typeof key === 'number' || this.keys.has(key)) this.#inner.set(key, inner);
    return inner;
  }
}

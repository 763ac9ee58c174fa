import type { Schema } from '@cfworker/json-schema';
import { own } from '../data/values.js';
import { allowedBy, intersect, type Choice } from './allowed.js';
import { branchesOf } from './branches.js';
import type { SchemaDocument } from './document.js';
import { dependenciesIn, unionsIn, type Node } from './node.js';
import { merged, unionOf } from './union.js';

/** The type that a schema is taken to have when it names none but has these keywords. */
const HINTS = [
  ['object', ['properties', 'required', 'patternProperties', 'additionalProperties']],
  ['array', ['items', 'prefixItems']],
  ['number', ['minimum', 'maximum', 'multipleOf']]
] as const;

interface Registry {
  numbers: Map<Node, number>;
  outlines: Map<string, Outline>;
}
const registries = new WeakMap<SchemaDocument, Registry>();

/** How many combinations of branches an outline remembers. Input can choose among very many. */
const MAX_BRANCHED = 64;

function registryOf(document: SchemaDocument): Registry {
  if (!registries.has(document))
    registries.set(document, { numbers: new Map(), outlines: new Map() });
  return registries.get(document)!;
}

/** The outline of a value that these nodes all describe. The same nodes give the same object. */
export function outlineOf(
  document: SchemaDocument,
  nodes: Node[] = [document.root],
  outlines: Map<string, Outline> = registryOf(document).outlines
): Outline {
  const { numbers } = registryOf(document);
  const sources = [...new Set(nodes)];
  for (const node of sources) if (!numbers.has(node)) numbers.set(node, numbers.size);
  const key = sources.map((node) => numbers.get(node)).join();
  if (!outlines.has(key)) outlines.set(key, new Outline(document, sources));
  return outlines.get(key)!;
}

/** A node, then those that always apply with it. */
function flatten(document: SchemaDocument, node?: Node, parts = new Set<Schema>()): Set<Schema> {
  if (typeof node !== 'object' || parts.has(node)) return parts;
  parts.add(node);
  const shared = unionsIn(node).map((alternatives) => unionOf(document, alternatives).shared);
  for (const inner of [document.target(node), ...(node.allOf ?? []), ...shared])
    flatten(document, inner, parts);
  return parts;
}

function nodesForProperty(part: Schema, key: string): Node[] {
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

/**
 * What a schema says about one value, gathered from `$ref`, `allOf` and the rest. Outlines of inner
 * values are made only when asked for, so a recursive schema has no more of them than its data.
 */
export class Outline {
  readonly document: SchemaDocument;
  readonly sources: Node[];
  readonly choices: Choice[] | undefined;
  readonly #types: string[] | undefined;
  readonly #branched = new Map<string, Outline>();
  readonly #inner = new Map<string | number, Outline>();
  #parts?: Schema[];
  #keywords?: Map<string, unknown>;
  #kinds?: string[];
  #keys?: Set<string>;
  #required?: Set<string>;
  #possible?: Outline;

  constructor(document: SchemaDocument, sources: Node[]) {
    const allowed = sources.map((node) => allowedBy(document, node)).reduce(intersect, {});
    this.document = document;
    this.sources = sources;
    this.choices = allowed.choices;
    this.#types = allowed.types;
  }

  /** Every node that applies, whatever the value. */
  get parts(): Schema[] {
    return (this.#parts ??= [
      ...new Set(this.sources.flatMap((node) => [...flatten(this.document, node)]))
    ]);
  }

  /** The JSON types that a filled-in value may have. It is empty if nothing says. */
  get types(): string[] {
    return (this.#kinds ??= this.#types?.filter((type) => type !== 'null') ?? this.#hintedTypes());
  }

  get nullable(): boolean {
    return !!this.#types?.includes('null');
  }

  /** Whether no value, or none but `null`, is valid. */
  get forbidden(): boolean {
    return !!this.#types && !this.types.length;
  }

  /** Whether its value is a checkbox's: ticked or not, with no third state. */
  get isToggle(): boolean {
    return this.is('boolean') && !this.nullable && !this.choices?.some(({ title }) => title);
  }

  /** Where it is in the document, or where that part of it is which has the keyword. */
  place(keyword?: string): string | undefined {
    const holders = keyword ? this.parts.filter((part) => keyword in part) : this.parts;
    const place = holders.map((part) => this.document.placeOf(part)).find(Boolean);
    // What a union's alternatives have in common is nowhere in the document.
    return place ?? this.#alternatives.map((one) => one.place(keyword)).find(Boolean);
  }

  /** Whether a filled-in value can have only this type. */
  is(type: string): boolean {
    return this.types.length === 1 && this.types[0] === type;
  }

  /** A keyword's value. A later source, such as a `then`, overrides an earlier one. */
  get<Keyword extends string>(keyword: Keyword): Schema[Keyword] {
    if (!this.#keywords) {
      const parts = this.sources.flatMap((node) => [...flatten(this.document, node)].reverse());
      this.#keywords = new Map(parts.flatMap(Object.entries));
    }
    return this.#keywords.get(keyword) as Schema[Keyword];
  }

  /** The properties that it declares or requires, in the schema's order. */
  get keys(): Set<string> {
    return (this.#keys ??= new Set([
      ...this.parts.flatMap((part) => Object.keys(part.properties ?? {})),
      ...this.required,
      ...this.parts.flatMap((part) => dependenciesIn(part).map(([trigger]) => trigger))
    ]));
  }

  get required(): Set<string> {
    return (this.#required ??= new Set(this.parts.flatMap((part) => part.required ?? [])));
  }

  /** The outline of a property. It has no sources if the schema says nothing of it. */
  property(key: string): Outline {
    const nodes = (): Node[] => this.#gather((part) => nodesForProperty(part, key));
    // Anyone can post new names, so only the schema's own are remembered.
    return this.keys.has(key) ? this.#remember(key, nodes) : outlineOf(this.document, nodes());
  }

  /** How many leading items have schemas of their own. */
  get tupleLength(): number {
    return Math.max(0, ...this.parts.map((part) => tupleIn(part).length));
  }

  /** The outline of a list's item. */
  item(index: number): Outline {
    const rest = ({ items, additionalItems }: Schema): Node | undefined =>
      Array.isArray(items) ? additionalItems : items;
    return this.#remember(Math.min(index, this.tupleLength), () =>
      this.#gather((part) => tupleIn(part)[index] ?? rest(part) ?? [])
    );
  }

  /** This outline with the branches that an object takes. */
  given(value: object): Outline {
    return this.#withBranches(value);
  }

  /** This outline with every branch. It is this one itself if it has none. */
  get possible(): Outline {
    return (this.#possible ??= this.#withBranches());
  }

  get #alternatives(): Outline[] {
    return this.parts
      .flatMap(unionsIn)
      .flatMap((nodes) => unionOf(this.document, nodes).alternatives);
  }

  #hintedTypes(): string[] {
    const parts = this.parts.filter((part) => !merged.has(part));
    const hint = HINTS.find(([, keys]) => parts.some((part) => keys.some((key) => key in part)));
    return hint ? [hint[0]] : [...new Set(this.#alternatives.flatMap(({ types }) => types))];
  }

  #withBranches(value?: object): Outline {
    const parts = new Set(this.parts);
    const taken: Node[] = [];
    // A set visits what is added to it on the way, which finds the branches within branches.
    for (const part of parts) {
      for (const branch of branchesOf(this.document, part, value)) {
        taken.push(branch);
        flatten(this.document, branch, parts);
      }
    }
    if (!taken.length) return this;
    if (this.#branched.size > MAX_BRANCHED) this.#branched.clear();
    return outlineOf(this.document, [...this.sources, ...taken], this.#branched);
  }

  #gather(nodesIn: (part: Schema) => Node | Node[]): Node[] {
    const certain = this.parts.filter((part) => !merged.has(part)).flatMap(nodesIn);
    return certain.length ? certain : this.parts.flatMap(nodesIn);
  }

  #remember(key: string | number, nodes: () => Node[]): Outline {
    let outline = this.#inner.get(key);
    if (!outline) this.#inner.set(key, (outline = outlineOf(this.document, nodes())));
    return outline;
  }
}

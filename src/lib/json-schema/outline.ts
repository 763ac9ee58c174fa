import type { Schema } from '@cfworker/json-schema';
import { memoize } from '../data/memoize.js';
import { branchesOf } from './branches.js';
import { Description } from './description.js';
import type { SchemaDocument } from './document.js';
import { dependenciesIn, type Node } from './node.js';
import { merged, unionOf, type Union } from './union.js';

/** The type that a schema is taken to have when it names none but has these keywords. */
const HINTS = [
  ['object', ['properties', 'required', 'patternProperties', 'additionalProperties']],
  ['array', ['items', 'prefixItems']],
  ['number', ['minimum', 'maximum', 'multipleOf']]
] as const;

/** How many combinations of branches an outline remembers. Input can choose among very many. */
const MAX_BRANCHED = 64;

/** Outlines know nodes by identity, so a type must give the same node each time. */
const nodeOfType = memoize((type: string) => ({ type }) as Schema);

const roots = new WeakMap<SchemaDocument, Outline>();

/** The outline of a value that these nodes all describe. The same nodes give the same object. */
export function outlineOf(document: SchemaDocument, nodes: Node[] = [document.root]): Outline {
  if (!roots.has(document)) roots.set(document, new Outline(document, []));
  return roots.get(document)!.of(nodes);
}

/** A description in a document that can validate, and so tell which branches a value takes. */
export class Outline extends Description<SchemaDocument> {
  readonly #branched = new Map<string, Outline>();
  #hinted?: string[];
  #keys?: Set<string>;
  #possible?: Outline;

  override get types(): string[] {
    return this.declaredTypes ?? (this.#hinted ??= this.#hintedTypes());
  }

  /** Its properties, and those whose presence brings others. */
  override get keys(): Set<string> {
    return (this.#keys ??= new Set([
      ...super.keys,
      ...this.parts.flatMap((part) => dependenciesIn(part).map(([trigger]) => trigger))
    ]));
  }

  /** Whether its value is a checkbox's: ticked or not, with no third state. */
  get isToggle(): boolean {
    return this.is('boolean') && !this.nullable && !this.choices?.some(({ title }) => title);
  }

  /** Whether a value is valid against it. */
  accepts(value: unknown): boolean {
    return this.sources.every((node) => this.document.accepts(node, value));
  }

  /** Where it is in the document, or where that part of it is which has the keyword. */
  place(keyword?: string): string | undefined {
    const holders = keyword ? this.parts.filter((part) => keyword in part) : this.parts;
    const place = holders.map((part) => this.document.placeOf(part)).find(Boolean);
    // What a union's alternatives have in common is nowhere in the document.
    return place ?? this.#members.map((one) => one.place(keyword)).find(Boolean);
  }

  /** This outline narrowed to each alternative of its first union with no tag, or to each type. */
  get alternatives(): Outline[] {
    if (this.choices) return [];
    const union = this.#unions.find(({ tag, alternatives }) => !tag && alternatives.length > 1);
    const { types } = this;
    const nodes =
      union?.alternatives.map(({ sources }) => sources[0]) ??
      types.filter((type) => type !== 'integer' || !types.includes('number')).map(nodeOfType);
    const narrowed = nodes.map((node) => this.of([...this.sources, node]));
    return nodes.length > 1 ? narrowed.filter(({ forbidden }) => !forbidden) : [];
  }

  /** This outline with the branches that an object takes. */
  given(value: object): Outline {
    return this.#withBranches(value);
  }

  /** This outline with every branch. It is this one itself if it has none. */
  get possible(): Outline {
    return (this.#possible ??= this.#withBranches());
  }

  protected override appliedWith(node: Schema): (Node | undefined)[] {
    const shared = this.openUnions(node).map((nodes) => unionOf(this, nodes).shared);
    return [...super.appliedWith(node), ...shared];
  }

  protected override gather(nodesIn: (part: Schema) => Node | Node[]): Node[] {
    const certain = this.parts.filter((part) => !merged.has(part)).flatMap(nodesIn);
    return certain.length ? certain : super.gather(nodesIn);
  }

  get #unions(): Union[] {
    return this.parts.flatMap((part) => this.openUnions(part)).map((one) => unionOf(this, one));
  }

  /** The alternatives of all its unions, each by itself. */
  get #members(): Outline[] {
    return this.#unions.flatMap(({ alternatives }) => alternatives);
  }

  #hintedTypes(): string[] {
    const parts = this.parts.filter((part) => !merged.has(part));
    const hint = HINTS.find(([, keys]) => parts.some((part) => keys.some((key) => key in part)));
    return hint ? [hint[0]] : [...new Set(this.#members.flatMap(({ types }) => types))];
  }

  #withBranches(value?: object): Outline {
    const parts = new Set(this.parts);
    const taken: Node[] = [];
    // A set visits what is added to it on the way, which finds the branches within branches.
    for (const part of parts) {
      for (const branch of branchesOf(this, part, value)) {
        taken.push(branch);
        this.flatten(branch, parts);
      }
    }
    if (!taken.length) return this;
    if (this.#branched.size > MAX_BRANCHED) this.#branched.clear();
    return this.of([...this.sources, ...taken], this.#branched);
  }
}

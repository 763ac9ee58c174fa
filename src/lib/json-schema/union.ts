import type { Schema } from '@cfworker/json-schema';
import { equal, own } from '../data/values.js';
import type { Node } from './node.js';
import type { Outline } from './outline.js';

const anyOf = (outlines: Outline[]): Schema[] =>
  outlines.map(({ sources }) => ({ allOf: sources as Schema[] }));

/** A property whose value tells the alternatives apart, as `kind` does in a tagged union. */
function findTag(alternatives: Outline[]): string | undefined {
  if (alternatives.length < 2) return;
  return [...alternatives[0].keys].find((key) => {
    const lists = alternatives.map((one) => one.property(key).choices?.map(({ value }) => value));
    const all = lists.flat().map((value) => JSON.stringify(value));
    return lists.every(Boolean) && new Set(all).size === all.length;
  });
}

/** The nodes that `merge` made. They speak only of what no other node declares. */
export const merged = new WeakSet<Schema>();

/** One node with what any of the alternatives declares, since nothing says which is meant. */
function merge(alternatives: Outline[]): Schema {
  const lists = alternatives.filter(({ types }) => types.includes('array'));
  const keys = new Set(alternatives.flatMap((one) => [...one.keys]));
  const properties = [...keys].flatMap((key) => {
    const declared = alternatives.map((one) => one.property(key)).filter((one) => one.sources[0]);
    // Each may stay blank and has no default, or it would speak for an alternative by itself.
    const node = { anyOf: [...anyOf(declared), { type: 'null' }], default: null };
    return declared.length ? [[key, node]] : [];
  });
  const node = {
    ...(properties.length && { properties: Object.fromEntries(properties) }),
    ...(lists.length && { items: { anyOf: anyOf(lists.map((list) => list.item(0))) } })
  };
  merged.add(node);
  return node;
}

/** An alternative's nodes, less what would narrow the tag to its own value or rename the whole. */
function withoutTag({ parts }: Outline, tag: string): Schema[] {
  return parts
    .filter((part) => !merged.has(part))
    .map((part) => {
      const copy = { ...part, properties: { ...part.properties } };
      delete copy.properties[tag];
      for (const key of ['$ref', 'allOf', 'title', 'additionalProperties'])
        delete (copy as Schema)[key];
      return copy;
    });
}

/** The alternatives of an `anyOf` or a `oneOf`, as a form can show them. */
export class Union {
  /** The alternatives, but for one that only allows `null`. */
  readonly alternatives: Outline[];
  readonly tag: string | undefined;
  /** What applies whichever is meant. */
  readonly shared: Node;
  readonly #branches: Schema[][];

  constructor(outlines: Outline[]) {
    const alternatives = outlines.filter(({ forbidden }) => !forbidden);
    const tag = findTag(alternatives);
    this.alternatives = alternatives;
    this.tag = tag;
    this.#branches = tag === undefined ? [] : alternatives.map((one) => withoutTag(one, tag));
    if (tag === undefined) {
      this.shared = alternatives.length === 1 ? alternatives[0].sources[0] : merge(alternatives);
      return;
    }
    const options = anyOf(alternatives.map((one) => one.property(tag))).map((option, index) => ({
      ...option,
      title: alternatives[index].get('title')
    }));
    this.shared = {
      properties: { [tag]: { anyOf: options } },
      required: alternatives.every(({ required }) => required.has(tag)) ? [tag] : []
    };
  }

  /** The alternative that an object's tag names. */
  tagged(object: unknown): Outline | undefined {
    const { tag } = this;
    if (tag === undefined) return;
    return this.alternatives.find((one) =>
      one.property(tag).choices!.some(({ value }) => equal(value, own(object, tag)))
    );
  }

  /** The nodes that an object's tag brings with it. With no object, those of every tag. */
  branches(object?: object): Schema[] {
    if (!object) return this.#branches.flat();
    return this.#branches[this.alternatives.indexOf(this.tagged(object)!)] ?? [];
  }
}

const unions = new WeakMap<Node[], Union>();

/** The union of an `anyOf` or `oneOf` list in an outline's document. Each list has one. */
export function unionOf(outline: Outline, nodes: Node[]): Union {
  if (!unions.has(nodes)) unions.set(nodes, new Union(nodes.map((node) => outline.of([node]))));
  return unions.get(nodes)!;
}

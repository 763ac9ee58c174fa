import type { Schema } from '@cfworker/json-schema';
import type { SchemaDocument } from './document.js';
import { dependenciesIn, type Node } from './node.js';
import type { Outline } from './outline.js';
import { unionOf } from './union.js';

/** Outlines know nodes by identity, so a list of names must give the same node each time. */
const requirements = new WeakMap<string[], Schema>();

function toNode(brings: string[] | Node): Node {
  if (!Array.isArray(brings)) return brings;
  if (!requirements.has(brings)) requirements.set(brings, { required: brings });
  return requirements.get(brings)!;
}

function conditional(document: SchemaDocument, node: Schema, value?: object): (Node | undefined)[] {
  if (node.if === undefined) return [];
  if (!value) return [node.then, node.else];
  return [document.accepts(node.if, value) ? node.then : node.else];
}

/** The nodes that apply beside a node because of an object's content. With no object, all that may. */
export function branchesOf(outline: Outline, node: Schema, value?: object): Schema[] {
  return [
    ...conditional(outline.document, node, value),
    ...dependenciesIn(node).map(([trigger, brings]) =>
      !value || Object.hasOwn(value, trigger) ? toNode(brings) : undefined
    ),
    ...outline.openUnions(node).flatMap((nodes) => unionOf(outline, nodes).branches(value))
    // A branch that is `false` declares nothing: the validator reports it.
  ].filter((branch) => typeof branch === 'object');
}

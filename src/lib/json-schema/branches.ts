import type { Schema } from '@cfworker/json-schema';
import type { SchemaDocument } from './document.js';
import { dependenciesIn, unionsIn, type Node } from './node.js';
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
export function branchesOf(document: SchemaDocument, node: Schema, value?: object): Schema[] {
  return [
    ...conditional(document, node, value),
    ...dependenciesIn(node).map(([trigger, brings]) =>
      !value || Object.hasOwn(value, trigger) ? toNode(brings) : undefined
    ),
    ...unionsIn(node).flatMap((alternatives) => unionOf(document, alternatives).branches(value))
    // A branch that is `false` declares nothing: the validator reports it.
  ].filter((branch) => typeof branch === 'object');
}

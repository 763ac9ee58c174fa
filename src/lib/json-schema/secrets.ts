import type { Schema } from '@cfworker/json-schema';
import { isRowKey } from '../data/names.js';
import { nodeForItem, nodesForProperty } from './description.js';
import type { SchemaDocument } from './document.js';
import { appliesInPlace, subschemasOf } from './keywords.js';
import { isObject, marksSecret, type Node } from './node.js';

/** These nodes, and all that may describe the same value, whichever branches it takes. */
function withAllBranches(document: SchemaDocument, nodes: (Node | undefined)[]): Schema[] {
  const found = new Set(nodes);
  // A set visits what is added to it on the way, and each node once.
  for (const node of found) {
    if (!isObject(node)) continue;
    found.add(document.target(node));
    for (const [pointer, inner] of subschemasOf(node))
      if (appliesInPlace(pointer)) found.add(inner);
  }
  return [...found].filter((node) => typeof node === 'object');
}

/** Whether any branch of a schema makes a secret of a field, or of a value that holds it. */
export function isSecretIn(
  document: SchemaDocument,
  keys: string[],
  nodes: (Node | undefined)[] = [document.root]
): boolean {
  const parts = withAllBranches(document, nodes);
  if (parts.some(marksSecret)) return true;
  // A property's own name may have dots, and so take several keys.
  return keys.some((_, last) => {
    const key = keys.slice(0, last + 1).join('.');
    const inner = parts.flatMap((part) => {
      if (last) return Object.hasOwn(part.properties ?? {}, key) ? [part.properties![key]] : [];
      return [...nodesForProperty(part, key), isRowKey(key) && nodeForItem(part, +key)];
    });
    return inner.some(Boolean) && isSecretIn(document, keys.slice(last + 1), inner);
  });
}

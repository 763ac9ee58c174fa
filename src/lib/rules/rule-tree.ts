import type { Check, CheckList } from './check.js';
import type { Compile } from './compile.js';
import { isRowKey, toPath } from '../data/names.js';

/** The `rules` or `warn` option as a tree of keys, so that a field finds its rules in one step. */
export interface RuleTree {
  checks?: readonly Check[];
  children: Map<string, RuleTree>;
}

/** Compiles rules by name into a tree. A mistake in them throws. */
export function toRuleTree(
  rules: Readonly<Record<string, CheckList | undefined>> = {},
  compile: Compile
): RuleTree {
  const root: RuleTree = { children: new Map() };
  for (const [name, list] of Object.entries(rules)) {
    const path = toPath(name);
    if (!path?.length || list === undefined) continue;
    let node = root;
    for (const key of path) {
      if (!node.children.has(key)) node.children.set(key, { children: new Map() });
      node = node.children.get(key)!;
    }
    node.checks = [...(node.checks ?? []), ...compile(list, name)];
  }
  return root;
}

/** The branches that apply to a child of the field that `trees` apply to: `*`, then its own. */
export const branchesFor = (trees: readonly RuleTree[], key: string): RuleTree[] =>
  trees.flatMap(({ children }) =>
    [isRowKey(key) && children.get('*'), children.get(key)].filter((tree) => !!tree)
  );

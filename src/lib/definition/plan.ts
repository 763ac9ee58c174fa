import { hasRule, type Check } from '../rules/check.js';
import { isIndex, isRowKey } from '../data/names.js';
import { branchesFor, type RuleTree } from '../rules/rule-tree.js';
import { leafReader, type LeafReader } from './leaf.js';

/** What the rules make of a field. It is worked out once, and serves every row of every post. */
export interface Plan {
  checks: readonly Check[];
  /** The inner fields that the rules name. */
  children: Map<string, Plan>;
  /** Their keys. */
  keys: string[];
  /** The plan of the rows that a `*` stands for. */
  row: Plan | undefined;
  isList: boolean;
  /** Whether it has an `only-if`. */
  isConditional: boolean;
  /** How many values the rules name here, apart from those in rows. */
  size: number;
  /** Only a field with no inner fields has one. */
  readLeaf: LeafReader | undefined;
}

/** The plan of the field that these branches apply to. By default that is the form itself. */
export function toPlan(trees: readonly RuleTree[], isForm = true): Plan {
  const checks = trees.flatMap((tree) => tree.checks ?? []);
  const rows = trees.flatMap(({ children }) => children.get('*') ?? []);
  const children = new Map<string, Plan>();
  let size = 0;
  for (const key of new Set(trees.flatMap((tree) => [...tree.children.keys()]))) {
    if (key === '*') continue;
    const child = toPlan(branchesFor(trees, key), false);
    children.set(key, child);
    size += child.size;
  }
  const isLeaf = !isForm && !rows.length && !children.size;
  return {
    checks,
    children,
    keys: [...children.keys()],
    row: rows.length ? toPlan(rows, false) : undefined,
    isList: !isForm && [...children.keys()].every(isIndex),
    isConditional: hasRule(checks, 'only-if'),
    size: isLeaf ? 1 : size,
    readLeaf: isLeaf ? leafReader(checks) : undefined
  };
}

/** The plan of an inner field, if the rules name it. */
export const planFor = (plan: Plan | undefined, key: string): Plan | undefined =>
  plan?.children.get(key) ?? (plan?.row && isRowKey(key) ? plan.row : undefined);

/** The checks that the rules give to a dotted name. */
export const checksAt = (form: Plan, name: string): readonly Check[] =>
  name.split('.').reduce<Plan | undefined>(planFor, form)?.checks ?? [];

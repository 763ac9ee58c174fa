import type { Check } from './check.js';
import { misfit, type PostedFailure } from './misfits.js';
import { isIndex } from './names.js';
import { branchesFor, type RuleTree } from './rule-tree.js';
import { hasSchema, shapeLeaf } from './shape-leaf.js';
import { isContainer, own, type Values } from './values.js';

/** A field that the rules name, holding what a browser would hold for it. */
export interface ShapedField {
  name: string;
  key: string;
  checks: readonly Check[];
  hasRows: boolean;
  /** Whether the input has nothing under this name. */
  absent: boolean;
  /** It includes inner values that no rule names, which other fields' rules may read. */
  value: unknown;
  /** Why the input cannot be this field's value. The value is then an empty one. */
  misfit?: PostedFailure;
  /** The inner fields that the rules name, if this is a group or a list of rows. */
  children?: ShapedField[];
}

/** The checks of every branch that applies to a field. */
export const checksIn = (trees: readonly RuleTree[]): Check[] =>
  trees.flatMap(({ checks }) => checks ?? []);

/** The rows of a list. A form numbers them past the last index only by having that many. */
function toRows(input: unknown, checks: readonly Check[]): object | undefined {
  if (input == null || input === '') return [];
  if (Array.isArray(input)) return input.slice();
  if (!isContainer(input)) return [input];
  if (Object.keys(input).every((key, index) => key === String(index))) return Object.values(input);
  // Rows that are numbered by large ids are an object, which code that expects a list cannot take.
  if (hasSchema(checks)) return { ...input };
}

function toGroup(input: unknown): Values | undefined {
  if (input == null || input === '') return {};
  if (isContainer(input) && !Array.isArray(input)) return { ...input };
}

/** Gives input the shape that the rules describe, leaving the input as it is. */
export function shape(
  input: unknown,
  trees: readonly RuleTree[],
  name = '',
  key = ''
): ShapedField {
  const checks = checksIn(trees);
  const keys = new Set(trees.flatMap(({ children }) => [...children.keys()]));
  const hasRows = keys.delete('*');
  const field = { name, key, checks, hasRows, absent: input === undefined };
  if (name && !hasRows && !keys.size) return { ...field, ...shapeLeaf(input, checks) };

  const isList = !!name && [...keys].every(isIndex);
  const container = isList ? toRows(input, checks) : toGroup(input);
  const value = (container ?? (isList ? [] : {})) as Values;
  const children: ShapedField[] = [];
  for (const inner of new Set(hasRows ? [...Object.keys(value), ...keys] : keys)) {
    const branches = branchesFor(trees, inner);
    if (!branches.length) continue;
    const child = shape(own(value, inner), branches, name ? `${name}.${inner}` : inner, inner);
    value[inner] = child.value;
    children.push(child);
  }
  if (container) return { ...field, value, children };
  return { ...field, value, children, misfit: misfit(isList ? 'shape-list' : 'shape-group') };
}

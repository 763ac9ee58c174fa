import { toPath } from '../data/names.js';
import { hasSchema } from '../rules/check.js';
import { planFor, type Plan } from '../definition/plan.js';
import type { PostSchema } from './schema-of.js';

/** Whether a field takes all that is posted below its name, to use it or to refuse it. */
const takesAll = (plan: Plan): boolean => !!plan.readLeaf || hasSchema(plan.checks);

/** Whether the rules read what is posted at a path. */
export function isRead(plan: Plan | undefined, path: string[]): boolean {
  for (const key of path) {
    if (!plan || takesAll(plan)) break;
    plan = planFor(plan, key);
  }
  return !!plan;
}

/** Whether a parameter of any rule may name a field that lies under this key of the form. */
export const isMentioned = (plan: Plan | undefined, key: string): boolean =>
  !!plan &&
  (plan.checks.some(({ params }) => params.some((param) => toPath(param)?.[0] === key)) ||
    [plan.row, ...plan.children.values()].some((inner) => isMentioned(inner, key)));

/** In one key of a path, these may mean more to the sender than they do here. */
const UNUSUAL = /[.[\]'"\s%?;]/;
const SEPARATOR = /[.[\]'"]|%5[bd]|^\?|^amp;/i;

/** The keys that the sender of a name may have had in mind. */
const meantKeys = (name: string): string[] =>
  name.split(SEPARATOR).flatMap((part) => part.trim() || []);

/**
 * The field that a name was meant for, if the rules would miss it as it is spelled. That is so for
 * `rows[][n]`, which Rails and PHP split into rows differently, and for `user['name']`.
 */
export function intendedField(plan: Plan, name: string, path: string[]): string | undefined {
  if (!path.some((key) => UNUSUAL.test(key)) || isRead(plan, path)) return;
  const field: string[] = [];
  let at: Plan | undefined = plan;
  for (const key of meantKeys(name)) {
    if (takesAll(at)) continue;
    at = planFor(at, key) ?? planFor(at.row, key);
    if (!at) return;
    field.push(key);
  }
  return field.join('.') || undefined;
}

/** The same for a schema. One that does not tell its names may have been meant by any `rows[][n]`. */
export function intendedInSchema(
  { exists, has }: PostSchema,
  name: string,
  path: string[]
): string | undefined {
  const keys = meantKeys(name);
  if (exists && path.length === 1 && /.\[\][.[]/s.test(name) && has?.(keys.slice(0, 1)) !== false)
    return keys[0];
  if (!has || !path.some((key) => UNUSUAL.test(key)) || has(path)) return;
  return has(keys) || has(keys.toSpliced(1, 0, '0')) ? keys.join('.') : undefined;
}

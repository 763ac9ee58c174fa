import { isObject } from '../json-schema/node.js';
import type { FieldOverride, Overrides } from './overrides.js';

/** What each setting must be. A flag or a widget may be anything, so those are not here. */
const TYPES: Partial<Record<keyof FieldOverride, string>> = {
  label: 'string',
  hint: 'string',
  placeholder: 'string',
  class: 'string',
  options: 'list or object',
  order: 'list',
  maxSizeMb: 'number',
  component: 'function',
  search: 'function'
};

/**
 * Overrides without their settings of a wrong type, and words about the first of those. They may have
 * been stored as JSON, where no compiler has seen them.
 */
export function checkOverrides(given: Overrides): { overrides: Overrides; problem?: string } {
  let problem: string | undefined;

  function isRight(name: string, key: string, value: unknown): boolean {
    const type = TYPES[key as keyof FieldOverride];
    const found = Array.isArray(value) ? 'list' : typeof value;
    if (!value || typeof type !== 'string' || type.includes(found)) return true;
    problem ??= `Formwell: in \`fields\`, the ${key} of "${name}" must be a ${type}.`;
    return false;
  }

  const entries = Object.entries(isObject(given) ? given : {}).map(([name, override]) => {
    const settings = Object.entries(isObject(override) ? override : {});
    return [name, Object.fromEntries(settings.filter((setting) => isRight(name, ...setting)))];
  });
  return { overrides: Object.fromEntries(entries), problem };
}

import { isSecret } from '../rules/secrets.js';
import { takesFiles } from '../rules/check.js';
import { planFor, type Plan } from '../rules/whole-form/plan.js';
import type { InputField } from '../rules/whole-form/input-field.js';
import { isContainer, type Values } from '../data/values.js';

/** What a page needs to show a post again. It is ready to serialise. */
export interface Reply<Typed = Values> {
  /** The definition's `id`. */
  id: string | undefined;
  /** The values as they were typed, less files and secrets. */
  values: Typed;
  /** The first message of each field that has one, by its dotted name. */
  errors: Record<string, string>;
  formError: string | undefined;
}

const isPlain = (value: unknown): boolean =>
  value === null || value instanceof Date || /string|number|boolean/.test(typeof value);

/**
 * The values as they were typed, less files and secrets. With `everything`, that includes what the
 * rules do not name, since nobody can tell which names a schema has.
 */
export function typedValues(form: InputField, everything: boolean): Values {
  const checksOf = (name: string) =>
    name.split('.').reduce<Plan | undefined>(planFor, form.plan)?.checks ?? [];

  function echo(value: unknown, name: string, field?: InputField): unknown {
    if (field && !field.children) {
      // An absent checkbox or list was cleared. Absent text had no enabled control: it stays as it is.
      const isSkipped = field.absent && (value === '' || value === null);
      if (isSkipped || field.misfit || takesFiles(field.plan.checks)) return undefined;
    }
    const keys = isContainer(value) ? Object.keys(value) : [];
    if (!keys.length) {
      if (isSecret(name, checksOf)) return undefined;
      if (isContainer(value)) return Array.isArray(value) ? [] : {};
      return isPlain(value) ? value : undefined;
    }

    const children = new Map(field?.children?.map((child) => [child.key, child]));
    const copy = (Array.isArray(value) ? [] : {}) as Values;
    for (const key of field?.children && !everything ? children.keys() : keys) {
      const inner = echo((value as Values)[key], name ? `${name}.${key}` : key, children.get(key));
      if (inner !== undefined) copy[key] = inner;
      // A row with nothing to give back is still a row.
      else if (Array.isArray(value) && children.get(key)?.children) copy[key] = {};
    }
    return Object.keys(copy).length ? copy : undefined;
  }

  return (echo(form.value, '', form) ?? {}) as Values;
}

/** The first message of each field, and of the form itself. */
export function firstMessages(
  issues: readonly { name?: string; message?: string }[]
): Pick<Reply, 'errors' | 'formError'> {
  const first = new Map<string, string>();
  for (const { name = '', message } of issues)
    if (message && !first.has(name)) first.set(name, message);
  const formError = first.get('');
  first.delete('');
  return { errors: Object.fromEntries(first), formError };
}

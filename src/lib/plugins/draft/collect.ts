import { leavesOf, namesAbove, patternOf } from '../../data/nesting.js';
import { isRecord } from '../../data/values.js';
import type { Form } from '../../index.js';
import type { SeenColumns } from './columns.js';
import type { Contents, Edit } from './format.js';
import type { Restore } from './restore.js';
import { idPartAsText, idsAlong } from './rows.js';
import { dependsOnLocale } from './spelling.js';

/** An edit without its secrets, files and whatever else JSON would distort, if anything is left. */
function storable(
  { name, value, ids, locale, untrusted }: Edit,
  seen: SeenColumns,
  needsControl: (column: string) => unknown
): Edit | [] {
  const controls = new Set<string>();

  function copyOf(value: unknown, column: string): unknown {
    if (seen.secrets.has(column)) return;
    let copy: unknown;
    if (Array.isArray(value)) {
      const items = Array.from(value, (item) => copyOf(item ?? null, `${column}.*`));
      // Without one of its items, it would be another list.
      copy = items.includes(undefined) ? undefined : items;
    } else if (isRecord(value)) {
      const entries = Object.entries(value).map(([key, inner]) => [
        key,
        copyOf(inner, column + patternOf(`.${key}`))
      ]);
      copy = Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
    } else if (value === null || typeof value === 'string' || typeof value === 'boolean')
      copy = value;
    else if (Number.isFinite(value instanceof Date ? +value : value)) copy = value;
    else copy = idPartAsText(value, column);
    if (copy !== undefined && needsControl(column)) controls.add(column);
    return copy;
  }

  const copy = seen.isSecret(name) ? undefined : copyOf(value, patternOf(name));
  if (copy === undefined) return [];
  return {
    name,
    value: copy,
    ids,
    controls: controls.size ? [...controls] : undefined,
    locale: dependsOnLocale(copy) ? locale : undefined,
    untrusted
  };
}

/** The current step, or an earlier one with a file or a secret, whose loss must not go unseen. */
function stepToResume(form: Form, edited: Set<string>, seen: SeenColumns, step: number): number {
  for (const name of step ? edited : []) {
    const { value, elements } = form.field(name);
    const isLost =
      [value].flat().some((item) => item instanceof Blob) || (!!value && seen.isSecret(name));
    if (isLost && !elements.length) step = Math.min(step, seen.steps.get(patternOf(name)) ?? step);
  }
  return step;
}

/** What a draft should hold now: the form's edits, and those that have yet to be restored. */
export function collect(
  form: Form,
  edited: Set<string>,
  seen: SeenColumns,
  restore: Restore
): Contents {
  seen.findSecrets();
  const canIdentify = (name: string): boolean => !edited.has(name) && !seen.isSecret(name);
  const needsControl = (column: string): unknown =>
    seen.needsControl(column) || restore.expects(column);

  const inForm = [...edited].flatMap((name) => {
    // A list whose rows came, went or moved is one edit, with all that it holds.
    if (namesAbove(name).some((above) => edited.has(above))) return [];
    const { value } = form.field(name);
    const ids = idsAlong(form, name, canIdentify);
    const untrusted =
      leavesOf(name, value).some(([leaf]) => form.field(leaf).untrusted) || undefined;
    return storable({ name, value, ids, locale: form.locale, untrusted }, seen, needsControl);
  });
  const waiting = restore.waiting.flatMap((edit) =>
    edited.has(edit.name) ? [] : storable(edit, seen, (column) => edit.controls?.includes(column))
  );
  return {
    step: stepToResume(form, edited, seen, restore.step ?? form.steps?.step.current ?? 0),
    // In a fixed order, the same edits make the same text.
    edits: [...inForm, ...waiting].sort((a, b) => (a.name < b.name ? -1 : 1))
  };
}

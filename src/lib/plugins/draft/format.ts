import { getAt, isRecord, own, type Values } from '../../data/values.js';

// Drafts outlive releases, so every later one must open this format, which docs/plugins.md describes.
// A new optional property keeps the version. Any change of meaning raises it.
const VERSION = 1;

/** One edited field. */
export interface Edit {
  /** Its dotted name. */
  name: string;
  /** What JSON can hold, and dates. */
  value: unknown;
  /** The `id` of each row that the name passes through, or `null` for a row with none. */
  ids?: (string | null)[];
  /** The columns within it that came from controls, and so count only if the form has those. */
  controls?: string[];
  /** The locale in which it was typed, if another might misread it. */
  locale?: string;
  /** Set if it holds markup from a request, which storing must not make the person's own. */
  untrusted?: true;
}

/** What a draft holds. */
export interface Contents {
  step: number;
  edits: Edit[];
}

/** A draft, with its times in milliseconds since 1970. */
export interface Draft extends Contents {
  savedAt: number;
  expiresAt: number;
}

function datesIn(value: unknown, path: string[] = []): string[][] {
  if (value instanceof Date) return [path];
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === 'object' ? datesIn(inner, [...path, key]) : []
  );
}

/** A draft as text. Dates are listed beside a value, so that no value can be mistaken for one. */
export function writeDraft({ savedAt, expiresAt, step, edits }: Draft): string {
  const stored = edits.map((edit) => {
    const dates = datesIn(edit.value);
    return dates.length ? { ...edit, dates } : edit;
  });
  // JSON writes an infinite `expiresAt` as `null`.
  return JSON.stringify({ version: VERSION, savedAt, expiresAt, step, edits: stored });
}

const isText = (value: unknown): value is string => typeof value === 'string';

const listOf = <Item>(
  list: unknown,
  isItem: (item: unknown) => item is Item
): Item[] | undefined => (Array.isArray(list) && list.every(isItem) ? list : undefined);

function reviveDate(edit: Values, path: string[]): void {
  const keys = ['value', ...path];
  const key = keys.pop()!;
  const holder = getAt(edit, keys);
  const date = new Date(own(holder, key) as string);
  if (isText(own(holder, key)) && !Number.isNaN(+date)) (holder as Values)[key] = date;
}

function readEdit(stored: unknown): Edit | [] {
  if (!isRecord(stored) || !isText(stored.name) || !stored.name || stored.value === undefined)
    return [];
  for (const path of listOf(stored.dates, Array.isArray) ?? [])
    if (listOf(path, isText)) reviveDate(stored, path);
  return {
    name: stored.name,
    value: stored.value,
    ids: listOf(stored.ids, (id) => id === null || isText(id)),
    controls: listOf(stored.controls, isText),
    locale: isText(stored.locale) ? stored.locale : undefined,
    untrusted: stored.untrusted === true || undefined
  };
}

/** The draft that text holds, less its malformed edits, or else why it cannot be opened. */
export function readDraft(text: string): Draft | 'corrupt' | 'newer' {
  try {
    const { version, savedAt, expiresAt, step, edits } = JSON.parse(text, (key, value) =>
      key === '__proto__' ? undefined : value
    );
    if (version > VERSION) return 'newer';
    if (version !== VERSION || typeof savedAt !== 'number') return 'corrupt';
    return {
      savedAt,
      expiresAt: typeof expiresAt === 'number' ? expiresAt : Infinity,
      step: Number.isInteger(step) && step > 0 ? step : 0,
      edits: (edits as unknown[]).flatMap(readEdit)
    };
  } catch {
    return 'corrupt';
  }
}

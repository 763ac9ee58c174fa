import { toPath } from '../data/names.js';
import { patternOf } from '../data/nesting.js';
import { isTicked, textOf } from '../data/text.js';
import { isContainer, isEmpty, mergeNamed, type Values } from '../data/values.js';
import { inputProps, type Form } from '../index.js';

/** A field's name, and its value as the URL spells it. A blank has no texts. */
export type Parameters = Map<string, string[]>;

/** The field that a parameter or a rule stands for. The items of a list share its name. */
export const fieldNameOf = (name: string): string =>
  (toPath(name) ?? []).join('.').replace(/\.(\*|\d+)$/, '');

const isPlainList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && !value.some(isContainer);

function textsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOf);
  if (isEmpty(value)) return [];
  const text: string | null | undefined =
    value instanceof Date ? value.toJSON() : value === true ? 'true' : textOf(value);
  return text ? [text] : [];
}

/** Nested values as parameters, the blank ones too. */
export function toParameters(
  values: unknown,
  name = '',
  found: Parameters = new Map()
): Parameters {
  if (!isContainer(values) || isPlainList(values)) return found.set(name, textsOf(values));
  for (const [key, inner] of Object.entries(values))
    toParameters(inner, name ? `${name}.${key}` : key, found);
  return found;
}

/** A URL's query. While a page is prerendered, its own URL throws when asked for that. */
export const queryOf = ({ href }: URL): URLSearchParams => new URL(href).searchParams;

/** A URL's parameters by field name. */
export function parametersIn(url: URL): Parameters {
  const found: Parameters = new Map();
  for (const [key, text] of queryOf(url)) {
    const name = fieldNameOf(key);
    if (!found.has(name)) found.set(name, []);
    if (text) found.get(name)!.push(text);
  }
  return found;
}

/** Blank rows are left out of a URL, and anyone can write `rows.9999.x`, so lists may have gaps. */
function closeGaps(value: unknown): unknown {
  if (Array.isArray(value)) return Object.values(value).map(closeGaps);
  if (!isContainer(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, closeGaps(inner)]));
}

/** Knows which parameters of a URL are a form's, and what values they stand for. */
export class QueryFields {
  readonly #form: Form;
  /** Whether each of its fields, with `*` for rows, is a list. */
  readonly #isList = new Map<string, boolean>();

  constructor(form: Form) {
    this.#form = form;
  }

  get isEmpty(): boolean {
    return !this.#isList.size;
  }

  /** Makes a field the form's, and returns whether that is new. */
  add(spelling: string): boolean {
    const pattern = patternOf(fieldNameOf(spelling));
    const isNew = !this.#isList.has(pattern);
    if (isNew || !this.#isList.get(pattern))
      this.#isList.set(pattern, /[.[](\*|\d*)\]?$/.test(spelling));
    return isNew;
  }

  /** Whether a field goes in the URL. A secret never does. */
  has(name: string): boolean {
    return !!name && this.#isList.has(patternOf(name)) && !this.#form.field(name).secret;
  }

  /** Those of the parameters that are the form's. */
  pick(parameters: Parameters): Parameters {
    return new Map([...parameters].filter(([name]) => this.has(name)));
  }

  /** Parameters as nested values, each of the kind that its field holds. */
  toValues(parameters: Parameters): Values {
    const named = [...parameters].map(([name, texts]) => [name, this.#toValue(name, texts)]);
    const given = named.filter(([, value]) => value !== undefined);
    return closeGaps(mergeNamed({}, Object.fromEntries(given))) as Values;
  }

  #toValue(name: string, texts: string[]): unknown {
    const { value } = this.#form.field(name);
    const { type } = inputProps(this.#form, name);
    if (type === 'file') return;
    const isList =
      this.#isList.get(patternOf(name)) ||
      Array.isArray(value) ||
      inputProps(this.#form, name, { type: 'select' }).multiple;
    const sample: unknown = [value].flat()[0];
    const typed = texts.map((text) =>
      typeof sample === 'number' && `${+text}` === text ? +text : text
    );
    if (isList) return typed;
    return type === 'checkbox' ? isTicked(texts.at(-1)) : (typed.at(-1) ?? '');
  }
}

import { isRowKey } from '../data/names.js';
import type { Description } from '../json-schema/description.js';
import { marksSecret } from '../json-schema/node.js';
import type { Check } from '../rules/check.js';
import { isBareDay } from '../rules/dates.js';
import { decimalMark } from '../rules/numbers.js';
import type { SchemaField } from '../rules/schema-fields.js';
import { casesOf, innerOf } from './cases.js';
import { hasDefault } from './convert.js';

/** A keyword's value, also from inside a nullable, unless alternatives would disagree on it. */
function keywordOf(field: Description, keyword: string): unknown {
  const cases = casesOf(field);
  return field.get(keyword) ?? (cases[1] ? undefined : cases[0].get(keyword));
}

/** The rules that describe a field, each with its parameters or `true`, or else with nothing. */
function rulesOf(field: Description, required: boolean): Record<string, unknown> {
  const isList = field.is('array');
  // One control may hold all the items of a list.
  const item = isList ? casesOf(field)[0].item(Infinity) : field;
  const get = (keyword: string): number => keywordOf(field, keyword) as number;
  // Libraries spell "a safe integer" as limits.
  const limit = (number: number): unknown => Math.abs(number) < 2 ** 53 - 1 && [number];
  const format = keywordOf(item, 'format');
  const choices = field.choices?.flatMap(({ value }) => (value === null ? [] : [value]));
  const integer = item.is('integer');
  const refusesBlank = choices
    ? !choices.includes('') && !choices.includes(false)
    : isList
      ? get('minItems')
      : field.is('string')
        ? get('minLength') || (format && format !== 'password')
        : !/string|boolean|object|^$/.test(`${field.types}`);
  const min = get('minimum') ?? get('exclusiveMinimum') + +integer;
  const accept = casesOf(item).flatMap((one) => one.get('contentMediaType') ?? []);
  return {
    required: required && !field.nullable && !hasDefault(field) && !!refusesBlank,
    list: isList,
    boolean: field.is('boolean'),
    file: item.is('file'),
    accept: item.is('file') && accept[0] && accept,
    instant: item.is('date') || format === 'date-time',
    number: item.types.includes('number'),
    integer,
    in: !field.is('boolean') && choices,
    min: limit(integer ? Math.floor(min) : min),
    max: limit(get('maximum') ?? get('exclusiveMaximum')),
    step: limit(get('multipleOf') ?? (integer ? 1 : NaN)),
    minlen: field.is('string') && limit(get('minLength')),
    secret: casesOf(field).some(({ parts }) => parts.some(marksSecret)),
    email: format === 'email',
    url: format === 'uri'
  };
}

function inputType(field: Description, value: unknown, locale?: string): string | undefined {
  const format = keywordOf(field, 'format') as string | undefined;
  if (field.choices) return;
  if (format === 'date' || format === 'password') return format;
  // A date input would drop the time of day.
  if (field.is('date') && (value instanceof Date ? isBareDay(value) : !/T/.test(`${value}`)))
    return 'date';
  // A number input posts a point, which the server could read as a thousands mark.
  if (
    field.is('integer') ||
    (/^(number,integer|integer,number)$/.test(`${field.types}`) && decimalMark(locale) === '.')
  )
    return 'number';
}

/** Where alternatives differ, these rules hold if any has them, since they refuse nothing. */
const OF_ANY = /secret|number|instant/;

const passes = (): true => true;

/** What a schema says of the field with a dotted name, unless it has no such field. */
export function fieldAt(root: Description, name: string): SchemaField | undefined {
  let fields = [root];
  let required = true;
  let label: unknown;
  for (const key of name ? name.split('.') : []) {
    const holders = fields.flatMap(casesOf);
    required &&=
      fields.every(({ nullable }) => !nullable) &&
      holders.every((one) => one.required.has(key) || one.is('array'));
    fields = innerOf(fields, key);
    if (!fields[0]) return;
    label = keywordOf(fields[0], 'title') ?? (isRowKey(key) ? label : undefined);
  }

  const all = fields.map((field) => rulesOf(field, required));
  const checks = Object.keys(all[0]).flatMap((rule): Check[] => {
    const params = all.find((rules) => rules[rule])?.[rule];
    const holds =
      params && (OF_ANY.test(rule) || all.every((rules) => `${rules[rule]}` === `${params}`));
    return holds
      ? [{ rule, params: Array.isArray(params) ? params.map(String) : [], test: passes }]
      : [];
  });
  return {
    checks,
    label: label as string | undefined,
    exactMoment(shown, given) {
      if (typeof shown !== 'string' || !all.some(({ instant }) => instant)) return;
      const moment = given?.text === shown ? given.date : /T[\d:.]+$/.test(shown) && shown;
      const exact = moment ? new Date(moment as Date).toJSON() : undefined;
      // A bare day is exact as it is.
      return exact && exact !== `${shown}T00:00:00.000Z` ? exact : undefined;
    },
    inputType(value, locale) {
      const types = new Set(fields.map((field) => inputType(field, value, locale)));
      return types.size > 1 ? undefined : [...types][0];
    }
  };
}

import { isChoiceList } from '../json-schema/convert.js';
import { mistake } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';
import type { FieldOverride } from './overrides.js';
import { isNested, type Spec } from './spec.js';

/** The kinds of field. Each has its component. */
export type Kind =
  | 'text'
  | 'textarea'
  | 'number'
  | 'moment'
  | 'checkbox'
  | 'select'
  | 'search'
  | 'checkboxes'
  | 'group'
  | 'list'
  | 'tuple'
  | 'custom';

/** A single line is hard to read beyond this many characters. */
const LONG_TEXT = 255;

const hasNestedChoice = ({ choices }: Outline): boolean =>
  !!choices?.some(({ value }) => isNested(value));

/** The keyword that keeps a field from being drawn, and why. */
function obstacle(outline: Outline, value: unknown): [keywords: string[], why: string] | undefined {
  const { types } = outline;
  if (hasNestedChoice(outline)) return [['enum', 'const'], 'its choices are objects or lists'];
  if (types.length > 1 && types.some((type) => type === 'object' || type === 'array'))
    return [['anyOf', 'oneOf', 'type'], `it may be any of ${types.join(', ')}`];
  if (outline.is('object')) {
    if (outline.possible.keys.size) return;
    return [['patternProperties', 'additionalProperties', 'type'], 'it names no properties'];
  }
  if (outline.is('array')) return;
  // A text control would turn it into text.
  if (isNested(value) || (!types.length && value != null && typeof value !== 'string'))
    return [['type'], 'its value is not of a type that the schema names'];
}

/** Why a field cannot be drawn, in words that name its place in the schema. */
export function problemWith(
  { name, outline }: Pick<Spec, 'name' | 'outline'>,
  value: unknown
): string | undefined {
  const [keywords, why] = obstacle(outline, value) ?? [];
  if (!keywords) return;
  const keyword = keywords.find((one) => outline.place(one));
  const place = keyword ? `${outline.place(keyword)}/${keyword}` : (outline.place() ?? name);
  const remedy = name ? ` Give "${name}" a component in \`fields\`.` : '';
  return mistake(place || '#', `cannot be drawn: ${why}.${remedy}`);
}

function textKind(outline: Outline, value: unknown): Kind {
  const format = outline.get('format');
  if (format === 'date-time' || format === 'time') return 'moment';
  const isLong =
    format === 'textarea' ||
    `${outline.get('contentMediaType')}`.startsWith('text/') ||
    (!format && !outline.get('writeOnly') && (outline.get('maxLength') ?? 0) > LONG_TEXT);
  // An input would drop the line breaks.
  return isLong || (typeof value === 'string' && /[\r\n]/.test(value)) ? 'textarea' : 'text';
}

/** The kind of field that suits a schema, and the value that it has to show. */
export function kindOf(outline: Outline, override: FieldOverride, value: unknown): Kind {
  if (override.component) return 'custom';
  if (outline.is('object')) return 'group';
  if (outline.is('array')) {
    if (outline.tupleLength) return 'tuple';
    return isChoiceList(outline) && !hasNestedChoice(outline.item(0)) ? 'checkboxes' : 'list';
  }
  if (override.search) return 'search';
  if (outline.isToggle) return 'checkbox';
  if (outline.choices || outline.is('boolean')) return 'select';
  const { types } = outline;
  const isNumeric = types.length && types.every((type) => type === 'number' || type === 'integer');
  return isNumeric ? 'number' : textKind(outline, value);
}

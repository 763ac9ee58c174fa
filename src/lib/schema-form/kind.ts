import { isContainer } from '../data/values.js';
import { isGroup } from '../json-schema/chosen.js';
import { isChoiceList } from '../json-schema/convert.js';
import { hasJsonChoices } from '../json-schema/json-text.js';
import { withoutOffset } from '../json-schema/moments.js';
import { marksSecret } from '../json-schema/node.js';
import type { Outline } from '../json-schema/outline.js';
import { isBlank } from '../json-schema/read-value.js';
import { alternativesOf } from './alternatives.js';
import type { ControlKind, FieldOverride } from './overrides.js';

/** The kinds of field. Each has its component. */
export type Kind =
  ControlKind | 'search' | 'hidden' | 'null' | 'group' | 'list' | 'choice' | 'custom';

/** A single line is hard to read beyond this many characters. */
const LONG_TEXT = 255;

/** Keywords that only text has, and which so stand for its type. */
const OF_TEXT = ['format', 'pattern', 'minLength', 'maxLength', 'contentMediaType', 'writeOnly'];

/** Whether text is for no one to see. */
export const isSecretText = ({ parts }: Outline): boolean => parts.some(marksSecret);

function textKind(outline: Outline, { widget }: FieldOverride, value: unknown): Kind {
  const format = outline.get('format');
  const mediaType = outline.get('contentMediaType');
  const text = typeof value === 'string' ? value : '';
  if (widget === 'textarea') return 'textarea';
  if (widget === 'password') return 'text';
  if (format === 'data-url' || (mediaType && /^base64$/i.test(`${outline.get('contentEncoding')}`)))
    return 'upload';
  if (format === 'color') return 'color';
  // A picker would show nothing for what it cannot read.
  if ((format === 'date-time' || format === 'time') && (!text || withoutOffset(text, format)))
    return 'date-time';
  const isLong =
    format === 'textarea' ||
    `${mediaType}`.startsWith('text/') ||
    (!format && !isSecretText(outline) && (outline.get('maxLength') ?? 0) > LONG_TEXT);
  // An input would drop the line breaks.
  return isLong || /[\r\n]/.test(text) ? 'textarea' : 'text';
}

function listKind(outline: Outline, { widget }: FieldOverride, value: unknown): Kind {
  if (!isChoiceList(outline)) return 'list';
  const items = Array.isArray(value) ? value : [];
  const texts = items.map((item) => JSON.stringify(item));
  // A box is ticked once or not at all, and one with no value to tell is a switch.
  if (new Set(texts).size < items.length || items.some((item) => item == null || item === ''))
    return 'list';
  if (outline.item(0).choices!.every((choice) => /^(on|true|null|)$/.test(`${choice.value}`)))
    return 'list';
  return widget === 'select' ? 'select' : 'checkboxes';
}

/** The kind of field that suits a schema, and the value that it has to show. */
export function kindOf(outline: Outline, override: FieldOverride, value: unknown): Kind {
  const { types, choices } = outline;
  const { widget } = override;
  if (override.component) return 'custom';
  if (widget === 'hidden') return 'hidden';
  if (outline.forbidden) return outline.nullable && value == null ? 'null' : 'json';
  if (isGroup(outline)) return 'group';
  if (override.search && !outline.is('array')) return 'search';
  if (alternativesOf(outline).length) return 'choice';
  if (choices || outline.is('boolean')) {
    if (widget === 'radios') return 'radios';
    return outline.isToggle && widget !== 'select' ? 'checkbox' : 'select';
  }
  if (outline.is('array')) return listKind(outline, override, value);
  if (types.length && types.every((type) => type === 'number' || type === 'integer'))
    return widget === 'range' ? 'range' : 'number';
  const isText =
    types.length ||
    widget === 'password' ||
    OF_TEXT.some((keyword) => outline.get(keyword) !== undefined);
  return isText ? textKind(outline, override, value) : 'json';
}

/** Whether the controls of a kind hold a list or an object, and not one text. */
export const holdsSeveral = (kind: Kind, outline: Outline): boolean =>
  /^(group|list|checkboxes)$/.test(kind) || (kind === 'select' && isChoiceList(outline));

/** Whether a kind of field would lose or garble a value, which then needs a JSON text field. */
export function cannotShow(kind: Kind, outline: Outline, value: unknown): boolean {
  if (isBlank(value) || /^(custom|hidden|json|choice)$/.test(kind)) return false;
  if (kind === 'group') return !isContainer(value) || Array.isArray(value);
  if (kind === 'list') return isContainer(value) && !Array.isArray(value);
  const isList = holdsSeveral(kind, outline);
  if (hasJsonChoices(isList ? outline.item(0) : outline)) return false;
  if (isList) return [value].flat().some(isContainer);
  return isContainer(value) || (!outline.types.length && typeof value !== 'string');
}

/** Whether what a field's controls hold is JSON text. */
export function holdsJson(kind: Kind, outline: Outline): boolean {
  if (kind === 'hidden')
    return !/^(string|boolean|integer|number,integer)$/.test(`${outline.types}`);
  if (!/^(select|radios|checkboxes)$/.test(kind)) return kind === 'json';
  return hasJsonChoices(holdsSeveral(kind, outline) ? outline.item(0) : outline);
}

/** Whether a field has marks beside it, so that as a row or as the root it needs a key. */
export const needsKey = (kind: Kind, outline: Outline): boolean =>
  kind === 'choice' || holdsJson(kind, outline);

import type { english } from '../rules/english.js';
import { memoize } from '../data/memoize.js';
import type { Locale, Message } from '../rules/messages.js';
import { writeNumber } from '../rules/numbers.js';

/** The core's messages, and those of JSON Schemas. */
type MessageKey = keyof typeof english | 'blank' | 'unknown-field';

/**
 * Plain templates: the server's refusals, and the components' words. A colon ends a rule's name, so
 * no validator can take one of those words for its message.
 */
type WordKey =
  | 'limit-bytes'
  | 'limit-host'
  | 'limit-fields'
  | 'ui:today'
  | 'ui:summary-title'
  | 'ui:leave'
  | 'ui:too-large'
  | 'ui:submit'
  | 'ui:add'
  | 'ui:remove'
  | 'ui:move-up'
  | 'ui:move-down'
  | 'ui:choose'
  | 'ui:unchosen'
  | 'ui:searching'
  | 'ui:no-results'
  | 'ui:search-failed'
  | 'ui:results'
  | 'ui:yes'
  | 'ui:no'
  | RowKey
  | DrawingKey;

type RowKey = 'ui:row' | 'ui:row-removed' | 'ui:row-moved' | 'ui:rows-swapped';

/** The words of `<SchemaForm>`'s choosers, entries and uploads. */
type DrawingKey =
  | 'invalid-json'
  | `ui:${'value' | 'key' | 'add-entry' | 'clear' | 'unset' | 'json' | 'option'}`
  | `ui:${'file' | 'file-limit' | 'unreadable' | 'type' | 'type-of'}`
  | `ui:type-${'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object'}`;

/** Keys that came after the first release. An app's own pack must still compile without them. */
type LaterKey = 'time' | 'month' | 'yes-no' | RowKey | DrawingKey;

type Messages = Record<MessageKey, Message> & Record<WordKey, string>;

/** A locale that has every message, and the components' words. */
export interface LocalePack extends Locale {
  readonly messages: Readonly<Omit<Messages, LaterKey> & Partial<Pick<Messages, LaterKey>>>;
}

/** Templates with `{label}` and `{0}`, by the plural category of `{0}`. */
type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

type Translations = Record<MessageKey, string | PluralForms> & Record<WordKey, string>;

const pluralsIn = /* @__PURE__ */ memoize((language: string) => new Intl.PluralRules(language));

/** The words decide the plural form, and the form's own tag how the count is written. */
const counted =
  (language: string, forms: PluralForms): Message =>
  ({ label, params: [count], locale }) =>
    (forms[pluralsIn(language).select(+count)] ?? forms.other).replace(
      /\{(label|0)\}/g,
      (_, key) => (key === 'label' ? label : writeNumber(count, locale))
    );

/** Makes a language's pack from its translations. */
export function toPack(tag: string, translations: Translations): LocalePack {
  const messages = Object.entries(translations).map(([key, translation]) => [
    key,
    typeof translation === 'string' ? translation : counted(tag, translation)
  ]);
  return { tag, messages: Object.fromEntries(messages) };
}

// Names and text alone cannot spell all of JSON. So the fields that `<SchemaForm>` draws come with
// marks: further fields, named as the value's own is with `%` and a word after it.

/** The name of a value that has no key to put marks beside: the root, or a row. */
export const VALUE = '%value';
/** Says, by being there, that the field's text is JSON. */
export const JSON_TEXT = '%json';
/** The key of an entry, which a person can change. The entry's own name stays as it was. */
export const KEY = '%key';
/** Says that an entry has been removed. */
export const REMOVED = '%removed';
/** Begins the name of an entry that has been added. */
export const NEW = '%new';
/** Within an object: its added entries, by which a draft has their controls drawn again. */
export const ADDED = '%added';
/** At the root: `[name, value]` as JSON, for each value that its control cannot show exactly. */
export const WAS = '%was';

/** The alternative that is chosen, by how many choices lead up to it. An object has it inside. */
export const choiceMark = (depth: number): string => `%choice${depth || ''}`;

/** Whether a key of a form's values is a mark. */
export const isMark = (key: string): boolean =>
  /%(json|key|added|removed|was|choice\d*)$/.test(key);

/** The key of the value that a mark stands beside. Any other key stays as it is. */
export const withoutMark = (key: string): string => (isMark(key) ? key.replace(/%\w+$/, '') : key);

const ESCAPED = /%(2E|5B|5D|22|0A|0D|25|00)/g;
const UNSAFE =
  /[.[\]"\n\r]|%(?=2E|5B|5D|22|0A|0D|25|00|value|json|key|added|removed|new|was|choice)/g;

/** A property's name as one key of a field's name: `a.b` gives `a%2Eb`. */
export const toFieldKey = (key: string): string =>
  key.replace(
    UNSAFE,
    (unsafe) => `%${unsafe.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
  ) || '%00';

/** The property that a key of a field's name stands for. */
export const fromFieldKey = (key: string): string =>
  key.replace(ESCAPED, (escaped) => (escaped === '%00' ? '' : decodeURIComponent(escaped)));

/** The properties and rows that a field's name leads through. */
export const keysOfName = (name: string): string[] =>
  name
    .split('.')
    .filter((key) => key && key !== VALUE)
    .map(fromFieldKey);

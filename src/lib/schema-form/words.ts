import type { Form } from '../index.js';

const ENGLISH = {
  submit: 'Submit',
  add: 'Add to {label}',
  remove: 'Remove {label}',
  'move-up': 'Move {label} up',
  'move-down': 'Move {label} down',
  choose: 'Choose…',
  unchosen: 'Choose {label} from the list',
  searching: 'Searching…',
  'no-results': 'No results',
  'search-failed': 'The search failed',
  results: 'Results: {0}',
  yes: 'Yes',
  no: 'No',
  value: 'Value',
  key: 'Key',
  'add-entry': 'Add an entry',
  clear: 'Clear {label}',
  unset: 'Not set',
  type: 'Type',
  'type-of': 'Type of {label}',
  option: 'Option {0}',
  'type-string': 'Text',
  'type-number': 'Number',
  'type-integer': 'Whole number',
  'type-boolean': 'Yes or no',
  'type-array': 'List',
  'type-object': 'Group',
  json: 'Text or JSON',
  file: 'File',
  'file-limit': 'Up to {0} MB',
  unreadable: '{label} could not be read'
};

/** The key of one of the form's own words. */
export type Word = keyof typeof ENGLISH;

/** One of the form's own words, in its language, about a label or a count. */
export const word = (form: Form, key: Word, about: string | number = ''): string =>
  (form.template(`ui:${key}`) ?? ENGLISH[key]).replace(/\{(label|0)\}/g, () => `${about}`);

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
  no: 'No'
};

/** One of the form's own words, in its language, about a label or a count. */
export const word = (form: Form, key: keyof typeof ENGLISH, about: string | number = ''): string =>
  (form.template(`ui:${key}`) ?? ENGLISH[key]).replace(/\{(label|0)\}/g, () => `${about}`);

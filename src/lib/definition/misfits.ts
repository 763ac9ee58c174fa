import type { Failure } from '../rules/check.js';

const ENGLISH = {
  'shape-text': '{label} must be text, not a file or a group of fields',
  'shape-digits': '{label} has too many digits for a JSON number: send it as text',
  'shape-single': '{label} must be one value, not a list',
  'shape-list': '{label} must be a list, with rows numbered from 0 to 9999',
  'shape-group': '{label} must be a group of fields',
  'shape-file': '{label} must be a file, in a form sent as multipart/form-data'
};

/** The failure of input that is not of the kind that its field holds. */
export const misfit = (rule: keyof typeof ENGLISH): Failure => ({
  rule,
  params: [],
  english: ENGLISH[rule]
});

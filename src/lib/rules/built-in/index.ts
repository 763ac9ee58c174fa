import { isEmpty } from '../values.js';
import { dateLimits } from './calendar.js';
import { choices } from './choices.js';
import { conversions } from './conversions.js';
import { files } from './files.js';
import { limits } from './quantities.js';
import { relations } from './relations.js';
import { NONE, type BuiltIn, type BuiltIns } from './rule.js';

/** A rule that always passes, and matters by being there. */
const marker: BuiltIn = [NONE, () => () => true];

/** Every built-in rule, by name. */
export const builtIns: BuiltIns = {
  required: [NONE, () => (value) => !isEmpty(value)],
  ...conversions,
  ...limits,
  ...dateLimits,
  ...relations,
  ...choices,
  ...files,
  optional: marker,
  secret: marker,
  all: marker
};

import { isEmpty } from '../../data/values.js';
import { dateLimits } from './calendar.js';
import { choices } from './choices.js';
import { conversions } from './conversions.js';
import { files } from './files.js';
import { limits } from './quantities.js';
import { relations } from './relations.js';
import { bare, type BuiltIn, type BuiltIns } from './rule.js';

/** A rule that always passes, and matters by being there. */
const marker: BuiltIn = bare(() => true);

/** Every built-in rule, by name. */
export const builtIns: BuiltIns = {
  required: bare((value) => !isEmpty(value)),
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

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
  ...relations,
  ...conversions,
  ...limits,
  ...dateLimits,
  ...choices,
  ...files,
  secret: marker,
  all: marker
};

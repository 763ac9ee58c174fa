import type { Issue } from '../definition/check-values.js';
import type { ByName, FieldName, MessagesFor } from '../rules/infer/names.js';
import type { Some } from '../rules/infer/values.js';
import type { Values } from '../data/values.js';
import type { Reply } from './reply.js';

interface Post<Input> {
  /** The first message of each field that has one, by its dotted name. */
  errors: ByName<FieldName<Input>, string>;
  formError: string | undefined;
  /** Every failure, each field's own before those of form-level checks. */
  issues: Issue[];
  /** What the page needs to show this post again, with any further messages by name. */
  reply(moreErrors?: MessagesFor<Input>): Reply<Some<Input>>;
}

/** A post that passed every check. */
export interface ValidPost<Output, Input> extends Post<Input> {
  valid: true;
  status: 200;
  values: Output;
}

/** A post that failed a check, or could not be read. */
export interface InvalidPost<Output = Values, Input = Values> extends Post<Input> {
  valid: false;
  status: 400 | 413 | 415;
  /** Only the values that passed. */
  values: Some<Output>;
}

/** What `parseForm` made of a post. */
export type Posted<Output = Values, Input = Values> =
  ValidPost<Output, Input> | InvalidPost<Output, Input>;

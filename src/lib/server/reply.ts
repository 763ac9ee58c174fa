import { isContainer, type Values } from '../data/values.js';
import { toFailures } from '../rules/call.js';
import { takesFiles } from '../rules/check.js';
import type { SharedOptions } from '../rules/definition.js';
import type { SchemaCall } from '../rules/schema-fields.js';
import type { MessagesByName } from '../rules/validator.js';
import type { Outcome } from '../definition/check-values.js';
import { Checker } from '../definition/checker.js';
import { InputField } from '../definition/input-field.js';
import { Censor } from './censor.js';
import type { PostSchema } from './schema-of.js';
import { secretNames } from './secrets.js';

/** What a page needs to show a post again. It is ready to serialise. */
export interface Reply<Typed = Values> {
  /** The definition's `id`. */
  id: string | undefined;
  /** The values as they were typed, less files and secrets. */
  values: Typed;
  /** The first message of each field that has one, by its dotted name. */
  errors: Record<string, string>;
  formError: string | undefined;
}

interface Blame {
  name?: string;
  message?: string;
}

const isPlain = (value: unknown): boolean =>
  value === null || value instanceof Date || /string|number|boolean/.test(typeof value);

/**
 * The values as they were typed, less files and secrets. With `everything`, that includes what the
 * rules do not name, since nobody can tell which names a schema has.
 */
function typedValues(
  form: InputField,
  everything: boolean,
  isSecret: (name: string) => boolean
): Values {
  function echo(value: unknown, name: string, field?: InputField): unknown {
    if (field && !field.children) {
      // An absent checkbox or list was cleared. Absent text had no enabled control: it stays as it is.
      const isSkipped = field.absent && (value === '' || value === null);
      if (isSkipped || field.misfit || takesFiles(field.plan.checks)) return undefined;
    }
    const keys = isContainer(value) ? Object.keys(value) : [];
    if (!keys.length) {
      if (isSecret(name)) return undefined;
      if (isContainer(value)) return Array.isArray(value) ? [] : {};
      return isPlain(value) ? value : undefined;
    }

    const children = new Map(field?.children?.map((child) => [child.key, child]));
    const copy = (Array.isArray(value) ? [] : {}) as Values;
    for (const key of field?.children && !everything ? children.keys() : keys) {
      const inner = echo((value as Values)[key], name ? `${name}.${key}` : key, children.get(key));
      if (inner !== undefined) copy[key] = inner;
      // A row with nothing to give back is still a row.
      else if (Array.isArray(value) && children.get(key)?.children) copy[key] = {};
    }
    return Object.keys(copy).length ? copy : undefined;
  }

  return (echo(form.value, '', form) ?? {}) as Values;
}

/** The first message of each field, and of the form itself. */
export function firstMessages(issues: readonly Blame[]): Pick<Reply, 'errors' | 'formError'> {
  const errors: Reply['errors'] = {};
  let formError: string | undefined;
  for (const { name, message } of issues) {
    if (!message) continue;
    if (!name) formError ??= message;
    else if (!Object.hasOwn(errors, name)) errors[name] = message;
  }
  return { errors, formError };
}

/** What a reply is made from. */
export interface Checked {
  form: InputField;
  outcome: Outcome;
  definition: SharedOptions;
  schema: PostSchema;
  source: SchemaCall['source'];
  /** Whether to give back the values that the rules do not name. */
  echoesEverything: boolean;
}

/** The reply to a post that was read. Nothing of a secret is in its values or its messages. */
export function toReply(
  { form, outcome, definition, schema, source, echoesEverything }: Checked,
  moreErrors?: MessagesByName
): Reply {
  const isSecret = secretNames(form, schema.isSecret);
  const typed = schema.asTyped && new InputField(schema.asTyped(form.input, source), form.plan);
  const checker = new Checker({}, form.plan, definition);
  let censor: Censor | undefined;

  function createCensor(): Censor {
    const made = new Censor();
    const labelOf = (name: string): string | undefined =>
      isSecret(name) ? checker.label(name) : undefined;
    // A validator quotes a value as the rules before it have converted it.
    function learnConverted({ checked, name, children }: InputField): void {
      if (children) children.forEach(learnConverted);
      else made.learn(checked, labelOf, name);
    }
    made.learn(form.value, labelOf);
    made.learn(outcome.values, labelOf);
    learnConverted(form);
    return made;
  }

  function censored({ name = '', message = '' }: Blame, params: readonly string[] = []): Blame {
    const hidden = message && (censor ??= createCensor()).hide(message, params);
    return { name, message: hidden ?? checker.word({ rule: 'invalid', params: [] }, name).message };
  }

  const { issues, quoting } = outcome;
  return {
    id: definition.id,
    values: typedValues(typed ?? form, echoesEverything, isSecret),
    ...firstMessages([
      ...issues.map((issue) => (quoting.has(issue) ? censored(issue, quoting.get(issue)) : issue)),
      ...toFailures(moreErrors, 'server').map((failure) => censored(failure))
    ])
  };
}

import { namesAbove } from '../data/nesting.js';
import { getAt, type Values } from '../data/values.js';
import { toFailures } from '../rules/call.js';
import type { SharedOptions } from '../rules/definition.js';
import type { InputOf, OutputOf } from '../rules/infer/form.js';
import { checkValues, planOf, type Outcome } from '../definition/check-values.js';
import { Checker } from '../definition/checker.js';
import { InputField } from '../definition/input-field.js';
import { enforce, withDefaults, type Limits } from './limits.js';
import { Nest } from './nest.js';
import type { Posted } from './posted.js';
import { ReadBudget } from './read-budget.js';
import { Refusal } from './refusal.js';
import { firstMessages, toReply } from './reply.js';
import { schemaOf } from './schema-of.js';
import { readEntries } from './source.js';

/** What `parseForm` takes besides the definition. */
export interface ParseOptions {
  /** Validators get it as `context.meta`. */
  meta?: Values;
  limits?: Partial<Limits>;
}

function refuse(refusal: Refusal, definition: SharedOptions, meta?: Values): Posted {
  const checker = new Checker({}, planOf(definition), definition, { meta });
  const failure = refusal.toFailure(checker.tag);
  const issues = [{ name: '', rule: failure.rule, message: checker.word(failure, '').message }];
  return {
    valid: false,
    status: refusal.status,
    values: {},
    issues,
    ...firstMessages(issues),
    reply: (moreErrors) => ({
      id: definition.id,
      values: {},
      ...firstMessages([...issues, ...toFailures(moreErrors, 'server')])
    })
  };
}

/** The clash of names that a schema has met, if any. Only what it returns or blames can tell. */
function clashMet(clashes: Set<string>, { values, issues }: Outcome): string | undefined {
  if (!clashes.size) return;
  const blamed = new Set(issues.flatMap(({ name }) => [name, ...namesAbove(name)]));
  return [...clashes].find(
    (name) => blamed.has(name) || getAt(values, name.split('.')) !== undefined
  );
}

/** Reads a post and checks it against a definition. It never throws for what a client sent. */
export function parseForm<const Options extends SharedOptions>(
  source: Request | URL | FormData | URLSearchParams | object,
  definition: Options,
  options?: ParseOptions
): Promise<Posted<OutputOf<Options>, InputOf<Options>>>;
export async function parseForm(
  given: object,
  definition: SharedOptions,
  { meta, limits: givenLimits }: ParseOptions = {}
): Promise<Posted> {
  const plan = planOf(definition);
  const limits = withDefaults(givenLimits);
  const schema = schemaOf(definition);
  try {
    const entries = await readEntries(given, limits);
    const { source } = entries;
    const nest = new Nest(limits, plan, schema, source);
    for (const [name, value] of entries) nest.add(name, value);
    enforce(limits, 'fields', schema.countRowValues?.(nest.values) ?? 0);
    let inRows = 0;
    const count = (values: number): void => enforce(limits, 'fields', (inRows += values));
    const form = new InputField(nest.values, plan, count);

    const budget = new ReadBudget();
    const outcome = await checkValues(form, definition, { meta, source, mayRead: budget.allows });
    if (budget.isSpent) throw new Refusal('limit-reads');
    const clash = clashMet(nest.clashes, outcome);
    if (clash) throw new Refusal('bad-name', clash);

    const { values, issues } = outcome;
    const checked = {
      form,
      outcome,
      definition,
      schema,
      source,
      echoesEverything: schema.exists || !plan.children.size
    };
    const reply: Posted['reply'] = (moreErrors) => toReply(checked, moreErrors);
    const { errors, formError } = firstMessages(issues);
    return issues.length
      ? { valid: false, status: 400, values, issues, errors, formError, reply }
      : { valid: true, status: 200, values, issues, errors, formError, reply };
  } catch (cause) {
    if (cause instanceof Refusal) return refuse(cause, definition, meta);
    throw cause;
  }
}

import { toFailures } from '../rules/call.js';
import { checkValues, planOf, type Outcome } from '../rules/whole-form/check-values.js';
import type { SharedOptions } from '../rules/definition.js';
import type { InputOf, OutputOf } from '../rules/infer/form.js';
import { Checker } from '../rules/whole-form/checker.js';
import { currentLocale, tagOf } from '../rules/messages.js';
import { InputField } from '../rules/whole-form/input-field.js';
import type { MessagesByName } from '../rules/validator.js';
import type { Values } from '../data/values.js';
import { enforce, withDefaults, type Limits } from './limits.js';
import { nest } from './nest.js';
import type { InvalidPost, Posted } from './posted.js';
import { ReadBudget } from './read-budget.js';
import { Refusal } from './refusal.js';
import { firstMessages, typedValues } from './reply.js';
import { readEntries } from './source.js';

/** What `parseForm` takes besides the definition. */
export interface ParseOptions {
  /** Validators get it as `context.meta`. */
  meta?: Values;
  limits?: Partial<Limits>;
}

function toPosted(
  { values, issues }: Outcome,
  { id }: SharedOptions,
  failedStatus: InvalidPost['status'],
  typed: () => Values
): Posted {
  const post = {
    values,
    issues,
    ...firstMessages(issues),
    reply: (moreErrors?: MessagesByName) => ({
      id,
      values: typed(),
      ...firstMessages([...issues, ...toFailures(moreErrors, 'server')])
    })
  };
  return issues.length
    ? { valid: false, status: failedStatus, ...post }
    : { valid: true, status: 200, ...post };
}

function refuse(refusal: Refusal, definition: SharedOptions, meta?: Values): Posted {
  const failure = refusal.toFailure(tagOf(currentLocale(definition)));
  const message = new Checker({}, definition, { meta }).word(failure, '');
  const issues = [{ name: '', rule: failure.rule, message }];
  return toPosted({ values: {}, issues }, definition, refusal.status, () => ({}));
}

/** Reads a post and checks it against a definition. It never throws for what a client sent. */
export function parseForm<const Options extends SharedOptions>(
  source: Request | FormData | URLSearchParams | object,
  definition: Options,
  options?: ParseOptions
): Promise<Posted<OutputOf<Options>, InputOf<Options>>>;
export async function parseForm(
  source: object,
  definition: SharedOptions,
  { meta, limits: givenLimits }: ParseOptions = {}
): Promise<Posted> {
  const plan = planOf(definition);
  const limits = withDefaults(givenLimits);
  let form: InputField;
  try {
    const input = nest(await readEntries(source, limits), limits);
    let inRows = 0;
    form = new InputField(input, plan, (values) => enforce(limits, 'fields', (inRows += values)));
  } catch (cause) {
    if (cause instanceof Refusal) return refuse(cause, definition, meta);
    throw cause;
  }
  const budget = new ReadBudget();
  const outcome = await checkValues(form, definition, { meta, mayRead: budget.allows });
  if (budget.isSpent) return refuse(new Refusal('limit-reads'), definition, meta);
  const hasSchema = [definition.validate ?? []].flat().some((check) => '~standard' in check);
  const echoesEverything = hasSchema || !plan.children.size;
  return toPosted(outcome, definition, 400, () => typedValues(form, echoesEverything));
}

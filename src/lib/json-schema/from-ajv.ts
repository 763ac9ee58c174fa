import type { StandardSchemaV1 } from '@standard-schema/spec';
import { SchemaDocument } from './document.js';
import { isWithin, type Fault } from './fault.js';
import { findFaults } from './find-faults.js';
import { toKeys, type JsonSchema } from './node.js';
import { toStandardSchema } from './standard.js';

interface AjvError {
  keyword: string;
  instancePath: string;
  params: Record<string, unknown>;
  message?: string;
  propertyName?: string;
}

/** What Ajv keeps of a compiled schema. Small schemas are kept bare, without one. */
interface AjvEnvironment {
  schema: JsonSchema;
  root: AjvEnvironment;
  refs: Record<string, unknown>;
}

/** What `ajv.compile` returns. */
export interface AjvFunction<Output> {
  (data: unknown): data is Output;
  schema?: unknown;
  schemaEnv?: unknown;
  errors?: AjvError[] | null;
}

/** Keywords that the form's messages can word. Ajv's own words are kept for any other. */
const WORDED =
  /^((min|max)(imum|Length|Items|Properties|Contains)|exclusiveM..imum|format(.*imum)?|type|enum|const|not|pattern|multipleOf|uniqueItems|contains|propertyNames|(any|one)Of|discriminator)$/;

function toFault({ keyword, instancePath, params, message }: AjvError): Fault {
  const path = toKeys(instancePath);
  const missing = params.missingProperty;
  const unknown = params.additionalProperty ?? params.unevaluatedProperty;
  if (missing !== undefined) return { path: [...path, `${missing}`], keyword: 'required' };
  if (unknown !== undefined) return { path: [...path, `${unknown}`], keyword: 'unknown' };
  if (keyword === 'false schema') return { path, keyword: 'false' };
  if (/^(i|additionalI|unevaluatedI)tems$/.test(keyword))
    return { path, keyword: 'maxItems', limit: params.limit };
  if (!WORDED.test(keyword)) return { path, keyword, message };
  const { limit, multipleOf, pattern, format, allowedValues, allowedValue } = params;
  const held = limit ?? multipleOf ?? pattern ?? format ?? allowedValues ?? allowedValue;
  return { path, keyword, limit: held };
}

/**
 * Ajv lists the errors of every alternative before that of their `anyOf`, with no sign of which is
 * whose, and does not say what a `not` objects to. For those values, the faults are found anew.
 */
function toFaults(errors: AjvError[], document: SchemaDocument, value: unknown): Fault[] {
  let faults: Fault[] = [];
  let explained: Fault[] | undefined;
  for (const error of errors) {
    if (error.keyword === 'if' || error.propertyName !== undefined) continue;
    const fault = toFault(error);
    if (!/^(anyOf|oneOf|not|contains|discriminator)$/.test(fault.keyword)) {
      faults.push(fault);
      continue;
    }
    const isInside = ({ path }: Fault): boolean => isWithin(path, fault.path);
    const inside = (explained ??= findFaults(document, document.root, value)).filter(isInside);
    faults = [...faults.filter((other) => !isInside(other)), ...(inside.length ? inside : [fault])];
  }
  return faults.length ? faults : [{ path: [], keyword: 'invalid' }];
}

/** The schemas that Ajv found for a schema's references, by address. */
function referredBy(
  environment: AjvEnvironment | undefined,
  found = new Map<string, JsonSchema>()
): Map<string, JsonSchema> {
  for (const [address, target] of Object.entries(environment?.root.refs ?? {})) {
    const { root } = target as Partial<AjvEnvironment>;
    const key = root ? address.split('#')[0] : address;
    if (found.has(key)) continue;
    found.set(key, root ? root.schema : (target as JsonSchema));
    referredBy(root, found);
  }
  return found;
}

/** Like `jsonSchema`, but a function that Ajv compiled gives the verdict. Use `allErrors: true`. */
export function fromAjv<Output = Record<string, unknown>>(
  compiled: AjvFunction<Output>
): StandardSchemaV1<
  Record<string, unknown>,
  unknown extends Output ? Record<string, unknown> : Output
> {
  if (typeof compiled !== 'function' || compiled.schema === undefined)
    throw new TypeError('Formwell: fromAjv takes what ajv.compile returns, with its `schema`.');
  const others = referredBy(compiled.schemaEnv as AjvEnvironment | undefined);
  const document = new SchemaDocument(compiled.schema as JsonSchema, others);

  return toStandardSchema(document, (value) => {
    const result: unknown = compiled(value);
    if (!(result instanceof Promise))
      return result ? [] : toFaults(compiled.errors ?? [], document, value);
    return result.then(
      () => [],
      (cause: { errors?: AjvError[] }) =>
        cause?.errors ? toFaults(cause.errors, document, value) : Promise.reject(cause)
    );
  });
}

import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { getAt, type Values } from '../data/values.js';
import { Description } from '../json-schema/description.js';
import { toKeys, type Node } from '../json-schema/node.js';

interface ZodSchema {
  _zod: { def: { type: string; defaultValue?: unknown }; bag: { Class?: { name: string } } };
}

interface ArkGap {
  code: string;
  base: Values;
  domain?: string;
  proto?: { name: string };
  value?: unknown;
}

/** Gives a node one of the types that JSON lacks, if a library's name for its type is one of them. */
function mark(node: Values, name: string): Values {
  const type = name.toLowerCase().replace('blob', 'file');
  if (/^(date|bigint|file)$/.test(type)) node.type = type;
  return node;
}

/** What makes each library describe a date, a bigint or a file, where it would else throw. */
const LIBRARY_OPTIONS: Record<string, Values> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: Values }) {
      const { def, bag } = zodSchema._zod;
      mark(jsonSchema, bag.Class?.name ?? def.type);
      if (typeof def.defaultValue === 'bigint') jsonSchema.default = `${def.defaultValue}`;
    }
  },
  valibot: {
    errorMode: 'ignore',
    overrideAction({
      valibotAction,
      jsonSchema
    }: {
      valibotAction: { type: string };
      jsonSchema: Values;
    }) {
      // These take a local time, unlike the format that they claim.
      if (valibotAction.type.startsWith('iso_date_time')) delete jsonSchema.format;
    },
    overrideSchema: ({
      valibotSchema,
      jsonSchema
    }: {
      valibotSchema: { type: string; class?: { name: string } };
      jsonSchema: Values;
    }) => void mark(jsonSchema, valibotSchema.class?.name ?? valibotSchema.type)
  },
  arktype: {
    fallback: ({ code, base, domain, proto, value }: ArkGap) =>
      code === 'defaultValue' ? value : mark(base, proto?.name ?? domain ?? code)
  }
};

/** What a schema takes, from its own JSON Schema or from the given one. With neither, it throws. */
export function describe(schema: StandardSchemaV1, given: object | undefined): Description {
  const { vendor, jsonSchema } = (schema?.['~standard'] ??
    {}) as Partial<StandardJSONSchemaV1.Props>;
  const root =
    vendor &&
    (given ??
      jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] }));
  if (!root) {
    throw new TypeError(
      'Formwell: fromSchema needs a Standard Schema with a JSON Schema. Wrap a Valibot schema in toStandardJsonSchema, or give the option jsonSchema.'
    );
  }
  const target = ({ $ref }: { $ref?: string }): Node | undefined =>
    $ref ? (getAt(root, toKeys(decodeURIComponent($ref))) as Node) : undefined;
  return new Description({ target }, [root as Node]);
}

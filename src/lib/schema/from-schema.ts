import type { StandardSchemaV1 } from '@standard-schema/spec';
import { equal } from '../data/values.js';
import type { Description } from '../json-schema/description.js';
import { defineForm, type Definition } from '../definition/define-form.js';
import type { SharedOptions } from '../rules/definition.js';
import type { Proofread } from '../rules/infer/completions.js';
import type { ByName, FieldPattern } from '../rules/infer/names.js';
import type { Rules } from '../rules/infer/options.js';
import type { SchemaFields } from '../rules/schema-fields.js';
import type { FormValidator, Validator } from '../rules/validator.js';
import { innerOf } from './cases.js';
import { withDefaults } from './defaults.js';
import { describe } from './describe.js';
import { fieldAt } from './field.js';
import { afterConversion, judgedBy, onConverted } from './judge.js';

/** The fields of a `fromSchema` definition, with what the server needs to read them. */
export interface DescribedFields extends SchemaFields {
  root: Description;
}

type FormCheck<Input> = FormValidator<Partial<Input>> | StandardSchemaV1;

/** The options of `fromSchema`: those of `defineForm`, with the schema's names. */
interface Options<Input, Named, Validators extends string> extends Omit<
  SharedOptions,
  'rules' | 'validators' | 'validate' | 'labels' | '~fields'
> {
  /** Further checks by field name. They get the value as the schema will. */
  rules?: Proofread<Named, Validators, FieldPattern<Input>>;
  /** Validators by name, for use in rule strings. */
  validators?: Readonly<Record<Validators, Validator> & Record<string, Validator>>;
  /** Further checks of the whole form. They run before the schema has passed the values. */
  validate?: NoInfer<FormCheck<Input> | readonly FormCheck<Input>[]>;
  /** What messages call each field, in place of its title. */
  labels?: NoInfer<ByName<FieldPattern<Input>, string>>;
  /** What the schema takes, as a JSON Schema, for a library that cannot say. */
  jsonSchema?: object;
}

const fieldsAt = (root: Description, name: string): Description[] =>
  name.split('.').reduce(innerOf, [root]);

/**
 * Makes a definition of an app's own Zod, Valibot or ArkType schema. The form converts what was
 * entered into what the schema takes, and the schema gives the verdict, the messages and the output.
 */
export function fromSchema<
  Input,
  Output,
  const Named extends Rules = Rules,
  Validators extends string = never
>(
  schema: StandardSchemaV1<Input, Output>,
  options?: Options<Input, Named, Validators>
): Omit<Definition<Input, Output>, 'rules' | 'validators' | 'validate' | 'labels'>;
export function fromSchema(
  schema: StandardSchemaV1,
  {
    jsonSchema,
    rules = {},
    validate = [],
    ...options
  }: SharedOptions & { jsonSchema?: object } = {}
): Definition {
  const root = describe(schema, jsonSchema);
  const fields: DescribedFields = {
    root,
    at: (name) => fieldAt(root, name),
    withDefaults(value, name) {
      const fill = (top: Description): unknown => {
        const [field] = name ? fieldsAt(top, name) : [top];
        return field ? withDefaults(field, value) : value;
      };
      // A default may be a new id or the time, which is not to be shared with other forms.
      return equal(fill(root), value) ? value : fill(describe(schema, jsonSchema));
    }
  };
  const converting = Object.entries(rules).map(([name, list]) => [
    name,
    list && afterConversion(fieldsAt(root, name), list)
  ]);
  const shared: SharedOptions = {
    ...options,
    rules: Object.fromEntries(converting),
    validate: [
      judgedBy(schema, root),
      ...[validate].flat().map((check) => onConverted(root, check))
    ],
    '~fields': fields
  };
  return defineForm(shared as object);
}

import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { fromAjv, jsonSchema } from 'formwell/json-schema';
import { parseForm } from 'formwell/server';

export const createAjv = () => addFormats(new Ajv2020({ allErrors: true, strict: false }));

/** Both ways to make a Standard Schema, which must behave alike. */
export const makers = {
  jsonSchema: (schema: object) => jsonSchema(schema),
  fromAjv: (schema: object) => fromAjv(createAjv().compile(schema))
};

/** Posts a query string or an object, and gives what the server makes of it. */
export const posting =
  (make: (typeof makers)['jsonSchema']) =>
  (schema: object, input: string | object, options = {}) =>
    parseForm(typeof input === 'string' ? new URLSearchParams(input) : input, {
      validate: make(schema),
      ...options
    });

export const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
export const text = { type: 'string' };
export const integer = { type: 'integer' };

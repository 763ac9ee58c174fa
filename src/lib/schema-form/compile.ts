import type { StandardSchemaV1 } from '@standard-schema/spec';
import { SchemaDocument, type Schemas } from '../json-schema/document.js';
import type { JsonSchema } from '../json-schema/node.js';
import { outlineOf, type Outline } from '../json-schema/outline.js';
import { toStandardSchema } from '../json-schema/standard.js';

/** A schema, ready to draw and to check with. */
export interface Compiled {
  /** That of the last schema that could be used, if this one cannot. */
  outline?: Outline;
  check: StandardSchemaV1.Props['validate'];
  problem?: string;
}

function compile(schema: JsonSchema, schemas: Schemas): Compiled {
  const document = new SchemaDocument(schema, Object.entries(schemas));
  const outline = outlineOf(document);
  return { outline, check: toStandardSchema(document)['~standard'].validate };
}

/**
 * Makes a function that compiles each new schema once. A faulty schema refuses every submit, and
 * leaves the fields of the one before it on the page, so that no input is lost.
 */
export function createCompiler(): (schema: JsonSchema, schemas: Schemas) => Compiled {
  let last: Compiled | undefined;
  let lastText: string | undefined;
  return (schema, schemas) => {
    try {
      // This also reads all of a `$state` schema, so that a change within it is noticed.
      const text = JSON.stringify([schema, schemas]);
      if (!last || last.problem || text !== lastText) last = compile(schema, schemas);
      lastText = text;
    } catch (error) {
      const problem = (error as Error).message;
      last = { outline: last?.outline, problem, check: () => ({ issues: [{ message: problem }] }) };
    }
    return last;
  };
}

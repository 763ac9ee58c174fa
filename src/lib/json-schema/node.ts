import type { Schema } from '@cfworker/json-schema';

/** A JSON Schema of draft 7 or 2020-12. */
export type JsonSchema = object | boolean;

/** One schema within a document. */
export type Node = Schema | boolean;

/** The part of a document that reading it needs. */
export interface References {
  /** The node that a node's `$ref` names. */
  target(node: Schema): Node | undefined;
}

/** A mistake in a schema, as a message that names its place. */
export const mistake = (place: string, problem: string): string =>
  `Formwell: the schema at ${place} ${problem}`;

/** Whether a value is a JSON object. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** A node's `anyOf` and `oneOf` lists. */
export const unionsIn = ({ anyOf, oneOf }: Schema): Node[][] =>
  [anyOf, oneOf].filter((alternatives) => !!alternatives);

/** What the presence of each property brings with it, in either draft's spelling: names or a schema. */
export const dependenciesIn = (node: Schema): [trigger: string, brings: string[] | Node][] =>
  [node.dependencies, node.dependentRequired, node.dependentSchemas].flatMap((dependencies) =>
    Object.entries<string[] | Node>(dependencies ?? {})
  );

/** The keys of a JSON Pointer. */
export const toKeys = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Whether a node says that its value is never to be sent back. */
export const marksSecret = ({ format, writeOnly }: Schema): boolean =>
  format === 'password' || writeOnly === true;

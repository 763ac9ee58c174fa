import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Conversion } from './convert.js';
import type { SchemaDocument } from './document.js';
import type { Fault } from './fault.js';
import { findFaults } from './find-faults.js';
import { toIssues } from './issues.js';
import { isObject } from './node.js';
import { outlineOf } from './outline.js';

/** A Standard Schema that converts its input to a document's types, and has `judge` validate that. */
export function toStandardSchema<Output>(
  document: SchemaDocument,
  judge: (value: unknown) => Fault[] | Promise<Fault[]> = (value) =>
    findFaults(document, document.root, value)
): StandardSchemaV1<Record<string, unknown>, Output> {
  const outline = outlineOf(document);

  const validate: StandardSchemaV1.Props<unknown, Output>['validate'] = (input, options) => {
    const locale = options?.libraryOptions?.locale as string | undefined;
    const conversion = new Conversion(locale);
    const value = isObject(input)
      ? conversion.settle(outline, input).value
      : (conversion.value(outline, input, true) ?? null);
    const conclude = (faults: Fault[]): StandardSchemaV1.Result<Output> =>
      faults.length
        ? { issues: toIssues(faults, outline, value, locale) }
        : { value: value as Output };
    const faults = judge(value);
    return faults instanceof Promise ? faults.then(conclude) : conclude(faults);
  };
  return { '~standard': { version: 1, vendor: 'formwell', validate } };
}

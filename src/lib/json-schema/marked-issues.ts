import { isRowKey, readable } from '../data/names.js';
import type { RuleIssue } from '../rules/call.js';
import type { Failure } from '../rules/check.js';
import { wordFailure, type Subject } from '../rules/messages.js';
import type { Fault } from './fault.js';
import { toIssues } from './issues.js';
import { KEY, keysOfName, toFieldKey, withoutMark } from './marks.js';
import type { Node } from './node.js';
import type { Outline } from './outline.js';
import { keyTitle } from './titles.js';
import type { Source, Unmarked } from './unmark.js';

const sourceAt = (root: Source, path: readonly unknown[]): Source | undefined =>
  path.reduce<Source | undefined>((outer, key) => outer?.inner.get(`${key}`), root);

/** The nodes of the alternatives that are chosen for the value at a path. */
export const chosenAt = ({ source }: Unmarked, path: string[]): Node[] =>
  sourceAt(source, path)?.marked?.chosen?.sources ?? [];

/** The field that can mend the value at a path. All within a JSON text is that text's to mend. */
function nameAt(source: Source, [key, ...rest]: string[]): string {
  if (key === undefined || source.marked?.json) return source.name;
  const inner = source.inner.get(key);
  if (inner) return nameAt(inner, rest);
  return [source.name, ...[key, ...rest].map(toFieldKey)].filter(Boolean).join('.');
}

/** An issue on a field. Its label is the title, or is made from the name without its marks. */
function toIssue(failure: Omit<Failure, 'name'>, name: string): RuleIssue {
  const key = keysOfName(withoutMark(name)).findLast((one) => !isRowKey(one));
  const label = failure.label ?? (name.endsWith(KEY) ? 'Key' : key ? keyTitle(key) : 'Value');
  return {
    path: name.split('.'),
    formwell: { ...failure, label },
    get message() {
      return wordFailure(failure, { name, label, labelOf: readable } as Subject, {}, undefined);
    }
  };
}

/** The issues of a form that had marks, each under the name of its control. */
export function toMarkedIssues(
  { source, failures }: Unmarked,
  faults: Fault[],
  outline: Outline,
  value: unknown,
  locale: string | undefined
): RuleIssue[] {
  const own = [...failures];
  const ofValues = faults.filter(({ keyword, path }) => {
    const keyName = /^(unknown|propertyNames)$/.test(keyword) && sourceAt(source, path)?.keyName;
    if (keyName) own.push({ rule: 'not-in', params: [], name: keyName });
    else if (value === null) own.push({ rule: 'required', params: [], name: source.name });
    else return true;
  });
  const blamed = new Map(own.reverse().map((failure) => [failure.name, failure]));

  const issues = toIssues(ofValues, outline, value, locale).flatMap((issue): RuleIssue[] => {
    const name = nameAt(source, issue.path!.map(String));
    if (blamed.has(name)) return [];
    if (name === issue.path!.join('.')) return [issue];
    if (issue.formwell) return [toIssue(issue.formwell, name)];
    return [{ path: name.split('.'), message: issue.message }];
  });
  const first = [...blamed.values()].reverse();
  return [...first.map(({ name, ...failure }) => toIssue(failure, name)), ...issues];
}

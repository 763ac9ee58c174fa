import { toPath } from '../data/names.js';
import { isContainer, own, type Values } from '../data/values.js';
import { isMark, withoutMark } from '../json-schema/marks.js';
import { join } from './place.js';

/**
 * What a person has changed, by name, with all that tells what it means: a value comes with its
 * marks, a cell with its whole list, and a property with the choices of the objects around it.
 */
export function editsIn(values: Values, dirtyNames: string[]): Values {
  const edits: Values = {};

  function collect(object: Values, name: string, [first, ...rest]: string[]): void {
    const key = withoutMark(first);
    const marks = Object.keys(object).filter(isMark);
    const beside = marks.filter((mark) => withoutMark(mark) === key);
    const choices = marks.filter((mark) => !withoutMark(mark));
    for (const mark of [...choices, ...beside]) edits[join(name, mark)] = object[mark];
    if (!key) return;
    const value = own(object, key);
    if (rest.length && !beside.length && isContainer(value) && !Array.isArray(value))
      collect(value, join(name, key), rest);
    else edits[join(name, key)] = value;
  }

  for (const name of dirtyNames) collect(values, '', toPath(name)!);
  return edits;
}

import type { Test } from '../check.js';
import { isEmpty, isFile } from '../../data/values.js';
import { bare, ifFilled, itemsOf, taking, type BuiltIns } from './rule.js';

const everyFile = (passes: (file: File) => boolean): Test =>
  ifFilled((value) => itemsOf(value).every((item) => isFile(item) && passes(item)));

/** Whether a file is of a type such as `.pdf`, `image/png` or `image/*`. */
function isOfType({ name = '', type }: File, wanted: string): boolean {
  if (wanted.startsWith('.')) return name.toLowerCase().endsWith(wanted);
  const parts = type.split(/[/;]/);
  return wanted.split('/').every((part, index) => part === '*' || part === parts[index]);
}

/** The rules for uploads. */
export const files: BuiltIns = {
  file: bare((value) =>
    isEmpty(value) && !Array.isArray(value) ? { value: null } : itemsOf(value).every(isFile)
  ),
  'file-size-mb': taking(/^(\d*\.)?\d+$/, ([limit]) =>
    everyFile(({ size }) => size <= +limit * 1024 ** 2)
  ),
  accept: taking(/^((\.|[\w*]+\/)[\w*.+-]+(,|$))+$/, (types) =>
    everyFile((file) => types.some((type) => isOfType(file, type.toLowerCase())))
  )
};

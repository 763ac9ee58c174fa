import type { Test } from '../check.js';
import { isEmpty } from '../values.js';
import { ifFilled, itemsOf, NONE, type BuiltIns } from './rule.js';

const everyFile = (passes: (file: Partial<File> & Blob) => boolean): Test =>
  ifFilled((value) => itemsOf(value).every((item) => item instanceof Blob && passes(item)));

/** Whether a file is of a type such as `.pdf`, `image/png` or `image/*`. */
function isOfType({ name = '', type }: Partial<File> & Blob, wanted: string): boolean {
  if (wanted.startsWith('.')) return name.toLowerCase().endsWith(wanted);
  const parts = type.split(/[/;]/);
  return wanted.split('/').every((part, index) => part === '*' || part === parts[index]);
}

/** The rules for uploads. */
export const files: BuiltIns = {
  file: [
    NONE,
    () => (value, scope) =>
      isEmpty(value) && !Array.isArray(value)
        ? { value: null }
        : everyFile(() => true)(value, scope)
  ],
  'file-size-mb': [/^\d*\.?\d+$/, ([limit]) => everyFile(({ size }) => size <= +limit * 1024 ** 2)],
  accept: [
    /^((\.|[\w*]+\/)[\w*.+-]+(,|$))+$/,
    (types) => everyFile((file) => types.some((type) => isOfType(file, type.toLowerCase())))
  ]
};

import { patternOf } from '../../data/nesting.js';

/** Warns of what is amiss with a field, and points to its element. */
export type Warn = (name: string, advice: string, element: Element) => void;

/** Makes a `Warn` that says each thing once. Every row of a list has the same mistake and the same fix. */
export function warnOnce(): Warn {
  const warned = new Set<string>();
  return (name, advice, element) => {
    const warning = `Formwell: "${patternOf(name)}" ${advice}`;
    if (!warned.has(warning)) console.warn(warning, element);
    warned.add(warning);
  };
}

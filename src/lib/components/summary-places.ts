import { isIndex } from '../data/names.js';
import type { Form } from '../index.js';

/** The words that tell one field from its likes: its rows, and the parts of its name that differ. */
function placeOf(form: Form, path: string[], shared: boolean[]): string {
  const words = path.flatMap((key, depth) => {
    if (isIndex(key)) return (form.template('ui:row') ?? 'Row {0}').replace('{0}', `${+key + 1}`);
    // The last part is the field itself, which its message names.
    const tells = depth < path.length - 1 && !shared[depth];
    return tells ? form.field(path.slice(0, depth + 1).join('.')).label : [];
  });
  return words.join(', ');
}

/** Each field that shows an error, with where it is if another field's error reads the same. */
export function placesOfErrors(form: Form): [name: string, place: string][] {
  const errors = Object.entries(form.errors.current);
  const byMessage = new Map<string | undefined, string[][]>();
  for (const [name, message] of errors) {
    if (!byMessage.has(message)) byMessage.set(message, []);
    byMessage.get(message)!.push(name.split('.'));
  }
  const places = new Map(errors.map(([name]) => [name, '']));
  for (const paths of byMessage.values()) {
    if (paths.length < 2) continue;
    const shared = paths[0].map((key, depth) => paths.every((path) => path[depth] === key));
    for (const path of paths) places.set(path.join('.'), placeOf(form, path, shared));
  }
  return [...places];
}

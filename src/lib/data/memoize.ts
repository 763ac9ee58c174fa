/** Makes a function that works out its answer once for each key. */
export function memoize<Key, Answer>(compute: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => answers.get(key) ?? answers.set(key, compute(key)).get(key)!;
}

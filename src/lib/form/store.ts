import { untrack } from 'svelte';
import { writable, type Readable, type Writable } from 'svelte/store';
import { equal } from '../data/values.js';
import type { Signals } from './signals.js';

/** A Svelte store with a reactive `current`, for runes. */
export interface Store<T> extends Readable<T> {
  readonly current: T;
}

/** A store that can be written, through `set`, `update` or `current`. */
export interface WritableStore<T> extends Omit<Writable<T>, 'set' | 'update'> {
  current: T;
  set(value: T): void;
  update(updater: (value: T) => T): void;
}

/** Where a store's content comes from. */
export interface Source<T> {
  /** Changes whenever the content may have. */
  version(): unknown;
  /** Builds the content. It is called only when someone reads a new version. */
  build(): T;
  /** Whether a new version may have the same content, which is then not announced. */
  compare?: boolean;
  write?(value: T): void;
}

const UNSEEN = Symbol();

/** A store over a source, and the function that tells its readers when the source has changed. */
export function createStore<T>(
  signals: Signals,
  source: Source<T>
): [store: WritableStore<T>, publish: () => void] {
  let built: unknown = UNSEEN;
  let published = source.version();
  let content: T;
  let sent: T;
  let hasSubscribers = false;

  function get(): T {
    const version = source.version();
    if (version !== built) {
      const next = untrack(source.build);
      if (built === UNSEEN || !source.compare || !equal(next, content)) content = next;
      built = version;
    }
    return content;
  }

  const inner = writable<T>(undefined, (set) => {
    hasSubscribers = true;
    set((sent = get()));
    return () => (hasSubscribers = false);
  });

  function publish(): void {
    const version = source.version();
    if (version === published) return;
    published = version;
    signals.trigger(inner);
    if (hasSubscribers && get() !== sent) inner.set((sent = content));
  }

  const store = {
    subscribe(run, invalidate) {
      // One store's subscriber may read another, whose own turn has yet to come.
      publish();
      return inner.subscribe(run, invalidate);
    },
    get current(): T {
      signals.track(inner);
      return get();
    }
  } as WritableStore<T>;

  const { write } = source;
  if (write) {
    store.set = (value) => {
      // `$store.x = …` changes the content in place, so it can no longer be compared or reused.
      if (value === content) built = UNSEEN;
      write(value);
    };
    store.update = (updater) => store.set(updater(untrack(get)));
    Object.defineProperty(store, 'current', { set: store.set });
  }
  return [store, publish];
}

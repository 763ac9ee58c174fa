import { clone, type Values } from '../data/values.js';
import type { Locale } from '../rules/messages.js';
import { Engine, type EngineOptions, type Host } from './engine.js';
import type { Field } from './field.js';
import { setBaseline } from './values/baseline.js';
import { discard } from './values/rows.js';
import { write } from './values/write.js';

/** Makes a form's engine. Its fields wait in the queue, and are first checked when it attaches. */
export function createEngine(
  options: EngineOptions,
  host: Host,
  initial: Values,
  locale: Locale | string | undefined
): Engine {
  const engine = new Engine(options, host);
  engine.locale = locale;
  write(engine.root, initial);
  setBaseline(engine.root, initial);
  return engine;
}

/** Has every field checked and worded again, in this language. */
export function setLocale(engine: Engine, locale: Locale | string | undefined): void {
  engine.locale = locale;
  for (const field of engine.root.all()) {
    engine.recheck(field);
    field.version++;
  }
}

/** The form has attached, and its controls have been found, but for those of the `removed` fields. */
export function attached(engine: Engine, removed: Field[]): void {
  engine.live = true;
  removed.forEach(discard);
  for (const field of engine.root.all()) {
    const { value, state } = field;
    if (Array.isArray(value) && state.baseline === undefined && !state.isEdited)
      setBaseline(field, clone(value));
  }
  setLocale(engine, engine.locale);
}

/** The form is being detached. Its values stay, and all that waits for a check ends. */
export function detached(engine: Engine): void {
  engine.live = false;
  engine.submit?.interrupt();
  engine.wake(false);
  for (const field of engine.root.all()) {
    engine.recheck(field);
    field.state.dropRuns();
  }
}

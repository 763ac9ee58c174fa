import { inSameRow } from '../../data/names.js';
import { clone, isContainer, type Values } from '../../data/values.js';
import type { Failure } from '../../rules/check.js';
import { labelFromOptions, wordFailure, type Subject } from '../../rules/messages.js';
import type { ValidatorContext } from '../../rules/validator.js';
import type { FieldState } from '../field-state.js';
import type { Field } from '../field.js';
import { isDirty } from '../values/dirty.js';

/** Is given each thing that a validator reads, as a function that reads it, and returns it. */
export type Track = <T>(read: () => T) => T;

/** The field that a name means to the one that asks. */
const resolve = (asker: Field, name: string): Field =>
  asker.engine.root.at(inSameRow(name, asker.name));

/** Another field. The reader is checked again when that changes. */
export function readFor(reader: Field, name: string): Field {
  const field = resolve(reader, name);
  (field.readers ??= new Map()).set(reader, reader.round);
  return field;
}

/** What messages call a field. */
export function labelOf(field: Field, title?: string): string {
  if (!field.parent) return messageOf(field, { rule: 'form', params: [] });
  const { name, engine, state } = field;
  return (
    labelFromOptions(name, engine.options) ??
    (state.binding?.label() || title || engine.readable(name))
  );
}

/** A failure of a field, in words. */
export function messageOf(field: Field, failure: Failure): string {
  const { name, value, engine, state } = field;
  if (failure.message) return failure.message;
  const subject: Subject = {
    name,
    value,
    label: failure.rule === 'form' ? '' : labelOf(field, failure.label),
    labelOf: (other) => labelOf(resolve(field, other)),
    template: (rule) => state.binding?.template(rule),
    context: (params) =>
      validatorContext(
        state,
        params,
        (read) => read(),
        () => new AbortController().signal
      )
  };
  return wordFailure(failure, subject, engine.options, engine.locale);
}

/** A validator's context. It follows the state, whose field changes when its row moves. */
export function validatorContext(
  state: FieldState,
  params: readonly string[],
  track: Track,
  signal: () => AbortSignal
): ValidatorContext {
  const { engine } = state.field;
  const get = (name: string): unknown => track(() => clone(readFor(state.field, name).value));

  // Reading `values.a.b` must depend on `a.b` alone, and must not copy the rest of the form.
  function view(field: Field): unknown {
    const { name, value } = field;
    if (!isContainer(value) || Array.isArray(value)) return get(name);
    const inner = (key: string | symbol): unknown =>
      typeof key === 'string' ? view(field.child(key)) : undefined;
    return new Proxy(value, {
      get: (_, key) => inner(key),
      has: (_, key) => inner(key) !== undefined,
      getOwnPropertyDescriptor(_, key) {
        const value = inner(key);
        return value === undefined ? value : { value, enumerable: true, configurable: true };
      },
      ownKeys: () => Object.keys(get(name) ?? {}),
      set: () => false
    });
  }

  return {
    params,
    get,
    meta: engine.options.meta ?? {},
    get name() {
      return track(() => state.field.name);
    },
    get label() {
      return track(() => labelOf(state.field));
    },
    get values() {
      return view(engine.root) as Values;
    },
    get dirty() {
      return track(() => isDirty(state.field));
    },
    get submitting() {
      return track(() => !!engine.submit);
    },
    get signal() {
      return signal();
    },
    get element() {
      return state.binding?.element;
    }
  };
}

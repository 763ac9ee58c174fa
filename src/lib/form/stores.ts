import { isPart } from '../engine/baseline.js';
import { messageOf } from '../engine/context.js';
import type { Engine } from '../engine/engine.js';
import type { Field } from '../engine/field.js';
import { setErrors } from '../engine/outside-errors.js';
import { touch } from '../engine/reveal.js';
import type { Tally } from '../engine/tally.js';
import { snapshotOf, write } from '../engine/write.js';
import { toPath } from '../data/names.js';
import { isContainer, setAt, type Values } from '../data/values.js';
import type { ByName, Form, FormFunctions, Validity } from './api.js';
import type { Controller } from './controller.js';
import type { Store } from './store.js';

/** With no prototype, `$errors.constructor` is an error like any other, or nothing. */
export function toRecord<T>(entries: Iterable<readonly [string, T]>): ByName<T> {
  const record: ByName<T> = Object.create(null);
  for (const [name, value] of entries) record[name] = value;
  return record;
}

/** How a field stands, whether or not it shows a message. */
export function validityOf(field: Field): Validity {
  const { engine, failures } = field;
  const validating = engine.pending.has(field);
  return {
    valid: engine.live && !failures.length && !validating,
    validating,
    rule: failures[0]?.rule,
    message: failures[0] && messageOf(field, failures[0])
  };
}

/** Whether a field has a control, a check, or a value that is not part of another field's. */
const isNamed = (field: Field): unknown =>
  field.listed ||
  (field.rules.length
    ? !field.isGone
    : field.value !== undefined && !isContainer(field.value) && !isPart(field));

function writeValues({ root }: Engine, values: Values): void {
  const nested: Values = {};
  for (const [name, value] of Object.entries(values ?? {})) {
    const path = toPath(name);
    if (path?.length) setAt(nested, path, value);
  }
  write(root, nested, true);
}

function writeErrors(engine: Engine, errors: ByName<string>): void {
  const changes = toRecord(
    Object.entries(errors).filter(
      ([name, message]) => message && message !== engine.errors.get(name)
    )
  );
  for (const name of engine.errors.keys()) {
    if (Object.hasOwn(errors, name) && errors[name]) continue;
    changes[name] = undefined;
    engine.root.at(name).state.shown = false;
  }
  setErrors(engine, changes);
}

function writeTouched(engine: Engine, touched: ByName<boolean>): void {
  for (const name of new Set([...engine.touched.keys(), ...Object.keys(touched)])) {
    const field = engine.root.at(name);
    const isTouched = Object.hasOwn(touched, name) && touched[name];
    if (isTouched) {
      if (!field.state.touched) touch(field);
    } else {
      field.state.touched = field.state.shown = false;
      engine.redisplay(field);
    }
  }
}

/** The form's stores. */
export function createStores(
  controller: Controller
): Omit<Form, keyof FormFunctions | 'form' | 'id' | 'locale' | 'template' | 'hasValidator'> {
  const { engine } = controller;
  const writing =
    <T>(apply: (engine: Engine, value: T) => void) =>
    (value: T): void =>
      controller.change(() => apply(engine, value));
  const record = <T>(tally: Tally<T>, apply?: (engine: Engine, record: ByName<T>) => void) =>
    controller.store({
      version: () => tally.version,
      build: () => toRecord(tally),
      compare: true,
      write: apply && writing(apply)
    });
  const plain = <T>(read: () => T): Store<T> => controller.store({ version: read, build: read });

  return {
    values: controller.store({
      version: () => engine.valuesVersion,
      build: () => snapshotOf(engine.root) as Values,
      write: writing(writeValues)
    }),
    errors: record(engine.errors, writeErrors),
    warnings: record(engine.warnings),
    touched: record(engine.touched as Tally<boolean>, writeTouched),
    dirty: record(engine.dirty),
    validity: controller.store({
      version: () => engine.validityVersion,
      build: () =>
        toRecord(
          engine.root
            .all()
            .flatMap((field) => (field.listed ? [[field.name, validityOf(field)]] : []))
        ),
      compare: true
    }),
    names: controller.store({
      version: () => engine.namesVersion,
      build: () => engine.root.all().flatMap((field) => (isNamed(field) ? field.name : [])),
      compare: true
    }),
    valid: plain(
      () =>
        !!controller.binder && !(engine.failing.size + engine.pending.size + engine.rejected.size)
    ),
    modified: plain(() => engine.dirty.size > 0),
    validating: plain(() => engine.pending.size > 0),
    submitting: plain(() => engine.submitting),
    submitted: plain(() => engine.submitted),
    submitCount: plain(() => engine.submitCount),
    formError: plain(() => engine.root.issues?.[0].message)
  };
}

import { toPath } from '../../data/names.js';
import { isContainer, refuseEndless, setAt, type Values } from '../../data/values.js';
import {
  conceal,
  isPart,
  messageOf,
  setErrors,
  setValue,
  snapshotOf,
  touch,
  type EngineView,
  type FieldRecordView,
  type FieldView
} from '../../engine/index.js';
import type { ByName, FormStores, Progress, Validity } from '../api.js';
import type { Controller } from '../controller.js';
import type { Submission } from '../submitting/submission.js';
import type { Store } from './store.js';

/** With no prototype, `$errors.constructor` is an error like any other, or nothing. */
export function toRecord<T>(entries: Iterable<readonly [string, T]>): ByName<T> {
  const record: ByName<T> = Object.create(null);
  for (const [name, value] of entries) record[name] = value;
  return record;
}

/** How a field stands, whether or not it shows a message. */
export function validityOf(field: FieldView): Validity {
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
const isNamed = (field: FieldView): unknown =>
  field.listed ||
  (field.rules.length
    ? !field.isGone
    : field.value !== undefined && !isContainer(field.value) && !isPart(field));

function writeValues({ root }: EngineView, values: Values): void {
  const nested: Values = {};
  for (const [name, value] of Object.entries(values ?? {})) {
    const path = toPath(name);
    if (path?.length) setAt(nested, path, value);
  }
  refuseEndless(nested);
  setValue(root, nested);
}

function writeErrors(engine: EngineView, errors: ByName<string>): void {
  const changes = toRecord(
    Object.entries(errors).filter(
      ([name, message]) => message && message !== engine.errors.get(name)
    )
  );
  for (const name of engine.errors.keys()) {
    if (Object.hasOwn(errors, name) && errors[name]) continue;
    changes[name] = undefined;
    conceal(engine.root.at(name));
  }
  setErrors(engine, changes);
}

function writeTouched(engine: EngineView, touched: ByName<boolean>): void {
  for (const name of new Set([...engine.touched.keys(), ...Object.keys(touched)])) {
    const field = engine.root.at(name);
    if (!Object.hasOwn(touched, name) || !touched[name]) conceal(field, true);
    else if (!field.state.touched) touch(field);
  }
}

/** The form's stores. */
export function createStores(controller: Controller, submission: Submission): FormStores {
  const { engine } = controller;
  const writing =
    <T>(apply: (engine: EngineView, value: T) => void) =>
    (value: T): void =>
      controller.change(() => apply(engine, value));
  const record = <T>(
    entries: FieldRecordView<T>,
    apply?: (engine: EngineView, record: ByName<T>) => void
  ) =>
    controller.store({
      version: () => entries.version,
      build: () => toRecord(entries),
      compare: true,
      write: apply && writing(apply)
    });
  const plain = <T>(read: () => T): Store<T> => controller.store({ version: read, build: read });
  const progress = (): Progress | undefined => engine.submit && submission.running?.progress;

  return {
    values: controller.store({
      version: () => engine.root.valueVersion,
      build: () => snapshotOf(engine.root) as Values,
      write: writing(writeValues)
    }),
    errors: record(engine.errors, writeErrors),
    warnings: record(engine.warnings),
    touched: record(engine.touched, writeTouched),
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
      () => !!controller.page && !(engine.failing.size + engine.pending.size + engine.rejected.size)
    ),
    modified: plain(() => engine.dirty.size > 0),
    validating: plain(() => engine.pending.size > 0),
    submitting: plain(() => !!engine.submit),
    submitted: plain(() => engine.submitted),
    submitCount: plain(() => engine.submitCount),
    result: plain(() => engine.result),
    submitter: plain(() => (engine.submit && submission.running?.submitter) || undefined),
    progress: controller.store({
      version: progress,
      build() {
        submission.showsProgress = true;
        return progress();
      }
    }),
    formError: plain(() => engine.root.issues?.[0].message)
  };
}

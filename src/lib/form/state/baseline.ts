import { toPath } from '../../data/names.js';
import { clone, equal, getAt, mergeNamed, type Values } from '../../data/values.js';
import { moveBaseline, resetForm } from '../../engine/index.js';
import { currentInitial, type Controller } from '../controller.js';

/** Moves the baseline if the `initial` getter gives something new. */
export function followInitial(controller: Controller, initial: Values): void {
  if (equal(initial, controller.lastInitial)) return;
  controller.lastInitial = clone(initial);
  // Autofill may have come unannounced, but markup may also show the new baseline already.
  controller.page?.sync(
    (group) =>
      group.awaited === undefined &&
      !group.same(
        group.declared.textLayout?.read(group.controls, group) ?? group.shown(),
        group.coerce(getAt(initial, toPath(group.field.name)!))
      )
  );
  controller.change(() => moveBaseline(controller.engine, initial));
}

/** Resets the form itself, after merging `changes` into its baseline. */
export function restoreBaseline(controller: Controller, changes?: object): void {
  const { engine, options } = controller;
  // The getter may have changed in this very tick, before its watcher has run.
  if (typeof options.initial === 'function') followInitial(controller, currentInitial(options));
  controller.attachment?.forgetVisits();
  controller.change(() =>
    resetForm(engine, changes && mergeNamed(clone(engine.root.state.baseline as Values), changes))
  );
}

/** Tells the form's callbacks of a reset. */
export const reportReset = (controller: Controller): void =>
  controller.emit((hooks) => hooks.onReset?.());

/** A reset by code, which the browser and widgets then follow. */
export function reset(controller: Controller, changes?: object): void {
  restoreBaseline(controller, changes);
  controller.attachment?.resetNatively?.();
  reportReset(controller);
}

// The engine's one door. The layers above hold read-only views, and change a form only through these
// operations, in `engine.batch`. Each is the engine's own function, typed to take and give views.
import * as context from './checks/context.js';
import * as outside from './checks/outside-errors.js';
import * as reveal from './checks/reveal.js';
import * as lifecycle from './lifecycle.js';
import * as submits from './submit.js';
import * as baseline from './values/baseline.js';
import * as controls from './values/controls.js';
import * as dirty from './values/dirty.js';
import * as lists from './values/list-edits.js';
import * as writes from './values/write.js';
import type { Viewed } from './views.js';

export type { Binding, MarkupRules, ShowMode } from './binding.js';
export type { Issue } from './checks/display.js';
export { logThrow, type EngineOptions } from './engine.js';
export { joinChecks, NO_CHECKS } from './field.js';
export { SubmitError } from './submit-error.js';
export type { Outcome } from './submit.js';
export type { Origin } from './values/controls.js';
export type { Move } from './values/rows.js';
export type { EngineView, FieldView, StateView, FieldRecordView } from './views.js';

// The form

/** Makes a form's engine. */
export const createEngine = lifecycle.createEngine as Viewed<typeof lifecycle.createEngine>;
/** The form has attached. */
export const attached = lifecycle.attached as Viewed<typeof lifecycle.attached>;
/** The form is being detached. */
export const detached = lifecycle.detached as Viewed<typeof lifecycle.detached>;
/** Switches language. */
export const setLocale = lifecycle.setLocale as Viewed<typeof lifecycle.setLocale>;

// What the page did

/** A field got its first controls. */
export const controlsFound = controls.controlsFound as Viewed<typeof controls.controlsFound>;
/** They were edited, or read again. */
export const controlsRead = controls.controlsRead as Viewed<typeof controls.controlsRead>;
/** They put the value their own way. */
export const controlsTidied = controls.controlsTidied as Viewed<typeof controls.controlsTidied>;
/** The page made a choice in them. */
export const controlsChose = controls.controlsChose as Viewed<typeof controls.controlsChose>;
/** Their markup or validity changed. */
export const controlsChanged = controls.controlsChanged as Viewed<typeof controls.controlsChanged>;
/** They were left. */
export const touch = reveal.touch as Viewed<typeof reveal.touch>;
/** The last of them has gone. */
export const controlsReleased = controls.controlsReleased as Viewed<
  typeof controls.controlsReleased
>;
/** They were removed for good, or renamed. */
export const controlsLost = controls.controlsLost as Viewed<typeof controls.controlsLost>;

// What code asks for

/** Edits a field. */
export const setValue = writes.setValue as Viewed<typeof writes.setValue>;
/** Edits a field as one value. */
export const setWidgetValue = writes.setWidgetValue as Viewed<typeof writes.setWidgetValue>;
/** Sets a value that is no edit. */
export const loadValue = baseline.loadValue as Viewed<typeof baseline.loadValue>;
/** Has controls show their value again. */
export const rewriteControls = writes.rewriteControls as Viewed<typeof writes.rewriteControls>;
/** Hands the rows of a list to code. */
export const manageRows = lists.manageRows as Viewed<typeof lists.manageRows>;
/** Adds a row. */
export const insertRow = lists.insertRow as Viewed<typeof lists.insertRow>;
/** Removes a row. */
export const removeRow = lists.removeRow as Viewed<typeof lists.removeRow>;
/** Moves a row. */
export const moveRow = lists.moveRow as Viewed<typeof lists.moveRow>;
/** Has two rows change places. */
export const swapRows = lists.swapRows as Viewed<typeof lists.swapRows>;
/** Gives the form a new baseline, and keeps its edits. */
export const moveBaseline = baseline.moveBaseline as Viewed<typeof baseline.moveBaseline>;
/** Resets a field. */
export const resetField = baseline.resetField as Viewed<typeof baseline.resetField>;
/** Resets the form. */
export const resetForm = baseline.resetForm as Viewed<typeof baseline.resetForm>;
/** Sets errors from outside. */
export const setErrors = outside.setErrors as Viewed<typeof outside.setErrors>;
/** Shows a field's error as the form's too. */
export const repeatOnForm = outside.repeatOnForm as Viewed<typeof outside.repeatOnForm>;
/** Hides a field's messages. */
export const conceal = reveal.conceal as Viewed<typeof reveal.conceal>;
/** Checks fields, and shows their errors. */
export const validate = reveal.validate as Viewed<typeof reveal.validate>;
/** Checks the form, and sends it. */
export const submit = submits.submit as Viewed<typeof submits.submit>;
/** Records how the last submit ended. */
export const setOutcome = submits.setOutcome as Viewed<typeof submits.setOutcome>;

// Questions

/** A field's value, fit to hand out. */
export const snapshotOf = writes.snapshotOf as Viewed<typeof writes.snapshotOf>;
/** Whether a field differs from its baseline. */
export const isDirty = dirty.isDirty as Viewed<typeof dirty.isDirty>;
/** Whether a field is a part of another's value. */
export const isPart = dirty.isPart as Viewed<typeof dirty.isPart>;
/** What messages call a field. */
export const labelOf = context.labelOf as Viewed<typeof context.labelOf>;
/** A failure in words. */
export const messageOf = context.messageOf as Viewed<typeof context.messageOf>;

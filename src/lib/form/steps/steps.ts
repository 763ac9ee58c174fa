import { formOf, rawName, type Control } from '../../dom/controls/control.js';
import { focusFirst } from '../../dom/controls/focus.js';
import { controlsIn, groupsIn } from '../../dom/controls/group.js';
import { isPresent } from '../../dom/page/transitions.js';
import { validate, type FieldView } from '../../engine/index.js';
import { announce } from '../../platform/announce.js';
import { focusedNear, isFocusLost } from '../../platform/focus.js';
import { native } from '../../platform/native.js';
import { focusPressed, followPresses } from '../../platform/presses.js';
import type { FieldPattern } from '../../rules/infer/names.js';
import type { Form } from '../api.js';
import { controllerOf, type Controller } from '../controller.js';
import type { PluginHooks } from '../options.js';
import type { Store } from '../state/store.js';
import { toRecord } from '../state/stores.js';
import { focusFirstError } from '../submitting/first-error.js';
import { guardRepeats } from './repeats.js';
import { StepPlan } from './step-plan.js';

/** A form's steps. Each function resolves to whether it arrived. */
export interface Steps {
  /** The index of the step to show. */
  readonly step: Store<number>;
  /** Whether a step is being checked. If it passes, `step` moves as this falls. */
  readonly checking: Store<boolean>;
  /** Checks this step, and goes to the next. */
  next(): Promise<boolean>;
  back(): Promise<boolean>;
  /** Goes to a step. On the way forward it renders and checks each one, and stops at an error. */
  go(index: number): Promise<boolean>;
}

/** Puts the focus at the start of a step, unless the page has moved it since `before` had it. */
function focusStep(controller: Controller, fields: FieldView[], before: Element): void {
  const { page } = controller;
  if (!page || (focusedNear(page.root) !== before && !isFocusLost(page.root))) return;
  if (focusFirst(fields.flatMap(groupsIn))) {
    const field = page.groups.get(focusedNear(page.root)!)?.field;
    // When the focused element is removed, Orca follows the focus without a word.
    if (field && !before.isConnected) announce(page.root, controller.handle(field).label);
    return;
  }
  // A step with no controls, such as a summary, is read from the top.
  const root = native(page.root);
  if (!root.hasAttribute('tabindex')) root.setAttribute('tabindex', '-1');
  root.focus();
}

/** Lets go of the kept controls that a step did not bring back, as an earlier answer hides them. */
function dropAbsent({ page }: Controller, fields: FieldView[]): void {
  const controls = fields.flatMap(controlsIn);
  const absent = controls.filter((control) => !isPresent(control));
  // With none of its controls there, the step may still be loading.
  if (absent.length < controls.length) page?.update(absent);
}

/** Whether this is Enter in a field of a form with no submit button, which browsers ignore. */
function isUnheardEnter({ key, target }: KeyboardEvent, { page }: Controller): boolean {
  if (key !== 'Enter' || !(target instanceof HTMLInputElement) || target.type === 'file')
    return false;
  if (!page || !rawName(target) || formOf(target as Control) !== page.owner) return false;
  const elements = page.owner ? [...native(page.owner).elements] : [];
  return !elements.some((element) => (element as Control).type === 'submit');
}

/** Splits a form into steps, each a list of field names. A name covers the fields below it. */
export function createSteps<Input>(
  form: Form<Input>,
  names: readonly (readonly NoInfer<FieldPattern<Input>>[])[]
): Steps {
  const controller = controllerOf(form);
  const { engine } = controller;
  const plan = new StepPlan(engine.root, names);
  const last = names.length - 1;
  let current = 0;
  let checking = false;
  /** Tells a journey that a newer one has replaced it. */
  let journey = 0;

  // What the page removed before the change belongs to the step that is being left.
  const setStep = (index: number): void =>
    controller.change(() => {
      current = index;
      checking = false;
    });

  async function show(index: number): Promise<void> {
    setStep(index);
    await controller.page?.lag.afterRender();
    controller.page?.sync();
  }

  async function passes(): Promise<boolean> {
    controller.page?.sync();
    const fields = plan.fieldsOf(current);
    dropAbsent(controller, fields);
    engine.batch(() => (checking = true));
    return validate(engine, fields);
  }

  async function reportErrors(): Promise<void> {
    setStep(current);
    const focusing = focusFirstError(controller);
    const errors = toRecord(engine.errors);
    controller.emit((others) => others !== hooks && others.onInvalid?.(errors));
    await focusing;
  }

  async function go(index: number): Promise<boolean> {
    if (!Number.isInteger(index) || index < 0 || index > last)
      throw new RangeError(`Formwell: there is no step ${index}. The last is ${last}.`);
    const mine = ++journey;
    const start = current;
    const root = controller.page?.root;
    focusPressed();
    const focused = root && !isFocusLost(root) && focusedNear(root);

    if (index < current) await show(index);
    else if (index === current) setStep(index);
    while (current < index && mine === journey) {
      const passed = await passes();
      if (mine !== journey) return false;
      if (!passed) {
        await reportErrors();
        return false;
      }
      await show(current + 1);
    }
    if (mine !== journey) return false;
    // A person would otherwise be left on a button that is gone, or past the step.
    if (focused && current !== start) focusStep(controller, plan.fieldsOf(current), focused);
    return true;
  }

  function jump(index: number): void {
    journey++;
    setStep(index);
  }

  function returnToFirstError(): void {
    const step = plan.firstWith([...engine.errors.keys()]);
    if (step >= 0) jump(step);
  }

  function onKey(event: KeyboardEvent): void {
    if (current === last || !isUnheardEnter(event, controller)) return;
    event.preventDefault();
    void steps.next();
  }

  const steps: Steps = {
    step: controller.store({ version: () => current, build: () => current }),
    checking: controller.store({ version: () => +checking, build: () => checking }),
    go,
    next: async () => current < last && go(current + 1),
    back: async () => current > 0 && go(current - 1)
  };

  // A control that goes while its own step is showing has been put away, rules and all.
  controller.keeps = ({ name }) => !plan.has(current, name);
  controller.intercept = (submitter) => {
    if (current === last || submitter?.hasAttribute('formnovalidate')) return false;
    void steps.next();
    return true;
  };
  const hooks: PluginHooks = {
    attach(element) {
      const attachment = controller.attachment!;
      // Unlike `keydown`, this does not fire for an Enter that a widget or an IME has used.
      attachment.listen(element, 'keypress', onKey);
      guardRepeats(attachment, () => (checking ? current + 1 : current));
    },
    onInvalid: returnToFirstError,
    onError: returnToFirstError,
    onReset: () => jump(0)
  };
  controller.hooks.push(hooks);
  followPresses();
  return Object.assign(form, { steps }).steps;
}

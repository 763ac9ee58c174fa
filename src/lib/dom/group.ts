import type { Binding, ShowMode } from '../engine/binding.js';
import type { Field, FieldState } from '../engine/field.js';
import { valueChanged, write } from '../engine/write.js';
import type { Check } from '../rules/check.js';
import { equal, isEmpty } from '../data/values.js';
import type { Binder } from './binder.js';
import { asBound } from './bound-choices.js';
import { isCheckable, isHidden, type Control } from './control.js';
import { readDeclared, takesSecret } from './declared.js';
import { InvalidMarks } from './invalid-marks.js';
import { Label } from './label.js';
import { byPageOrder } from './native.js';
import type { Shape } from './shape.js';
import { focusControl } from './widget.js';

const isEnabled = (control: Control): boolean => !control.matches(':disabled');

const attributeIn = (controls: Control[], name: string): string | undefined =>
  controls.find((control) => control.hasAttribute(name))?.getAttribute(name) ?? undefined;

/** The controls that share a name, bound to their field. */
export class Group implements Binding {
  readonly state: FieldState;
  /** In page order. Controls that were removed but are kept come last. */
  controls: Control[];
  /** The control that gives it its shape and label. */
  element: Control;
  checks!: readonly Check[];
  warnings!: readonly Check[];
  show: ShowMode | undefined;
  disabled = false;
  enabledValue: unknown;
  /** Where only some of its controls are disabled: the others. */
  enabled: Control[] | undefined;
  /** A value that its controls could not show in full, as when a select's options have yet to come. */
  wanted: unknown;
  /** The text that it last made of a number that code gave it. */
  spelled: unknown;

  readonly #binder: Binder;
  #shape!: Shape;
  #label: Label | undefined;
  #keep = false;
  #unreadable = false;
  #marks: InvalidMarks | undefined;

  constructor(binder: Binder, state: FieldState, controls: Control[]) {
    this.#binder = binder;
    this.state = state;
    this.controls = controls;
    this.element = controls[0];
    state.binding = this;
    this.configure();
  }

  get field(): Field {
    return this.state.field;
  }

  /** Reads the controls' markup. */
  configure(): void {
    const { controls, field } = this;
    const { constraints = true } = this.#binder.options;
    if (controls.length > 1) controls.sort(byPageOrder);
    this.readDisabled();
    const { lead, shape, checks, warnings, show } = readDeclared(
      field,
      controls,
      this.enabled,
      constraints
    );
    this.element = lead;
    this.#shape = shape;
    this.checks = checks;
    this.warnings = warnings;
    this.show = show;
    this.state.secret ||= takesSecret(lead);
    this.#keep = lead.closest('[data-keep]') ? true : this.#keep && !lead.isConnected;
    if (lead.isConnected) this.#label = undefined;
    this.#marks?.apply(controls);
    field.version++;
    field.engine.recheck(field);
  }

  /** Whether its value and rules outlast its controls. */
  get isKept(): boolean {
    return this.#keep || !!this.#binder.options.keeps(this.field);
  }

  /** What its controls hold, or some of them. A kept group also holds ticks whose boxes never came. */
  shown(some: Control[] = this.controls): unknown {
    const { field, controls } = this;
    const shown = asBound(this.element, controls, this.#shape.read(some, field));
    if (!Array.isArray(shown) || !this.isKept || !isCheckable(this.element)) return shown;
    const offered = new Set<unknown>(controls.map(({ value }) => value));
    return [
      ...shown,
      ...(this.coerce(field.value) as unknown[]).filter((item) => !offered.has(`${item}`))
    ];
  }

  coerce(value: unknown): unknown {
    const { element, controls, field } = this;
    return asBound(element, controls, this.#shape.coerce(value, element, field));
  }

  /** Takes the controls' value into the field. */
  read(isEdit: boolean): void {
    const { field } = this;
    // A row that code has removed must not come back while its controls wait to be unmounted.
    if (field.state !== this.state || field.isGone) return;
    // What its controls hold is out of date until they have been written.
    if (field.engine.unwritten.has(field)) return;
    const shown = this.shown();
    if (shown !== field.value) write(field, shown, isEdit);
    this.#readDetails(isEdit);
  }

  /** Reads which controls are disabled. During a submit they count as they did when it began. */
  readDisabled(): void {
    const { controls, field } = this;
    const enabled = controls.every(isEnabled) ? undefined : controls.filter(isEnabled);
    const disabled = enabled?.length === 0;
    if (field.engine.submitting) {
      if (enabled || this.enabled || this.disabled) this.#binder.postponed.add(this.element);
      return;
    }
    this.enabled = disabled ? undefined : enabled;
    if (this.disabled === disabled) return;
    this.disabled = disabled;
    for (const inner of field.all()) field.engine.recheck(inner);
  }

  #readDetails(isEdit: boolean): void {
    const { field, element, enabled } = this;
    // Text such as `1e` in a number input changes the verdict, although the value stays empty.
    const unreadable = !field.value && element.type !== 'text' && !!element.validity?.badInput;
    const enabledValue = enabled && this.shown(enabled);
    if (unreadable === this.#unreadable && equal(enabledValue, this.enabledValue)) return;
    this.state.claimed ||= unreadable;
    valueChanged(field, isEdit && unreadable !== this.#unreadable);
    this.#unreadable = unreadable;
    this.enabledValue = enabledValue;
  }

  write(): void {
    const { field, state, element } = this;
    if (field.isGone) return this.#binder.expectRemoval(this);
    if (this.#unreadable && !state.claimed) element.value = '';

    const plain = this.#shape.coerce(field.value, element, field);
    if (typeof field.value === 'number') this.spelled = plain;
    this.#shape.write(this.controls, plain);
    let value = asBound(element, this.controls, plain);
    const shown = this.shown();
    if (!equal(shown, value)) {
      const lacksControls = Array.isArray(value)
        ? value.length !== (shown as unknown[]).length ||
          (isHidden(element) && !isCheckable(element))
        : !isEmpty(value) && /^(radio|select|file)/.test(element.type);
      if (lacksControls) this.wanted = value;
      else {
        // The browser has tidied it, as it does line breaks, colours and the order of ticks.
        if (equal(state.baseline, value)) state.baseline = shown;
        value = shown;
      }
    } else if (!isEmpty(value) || !element.options) this.wanted = undefined;
    // Controls that a rename has put below it would write back, for ever.
    const holdsControls = field.children && field.all().filter(groupOf).length > 1;
    if (value !== field.value && !holdsControls) write(field, value);
    this.#readDetails(false);
  }

  /** Has its controls show another value for the length of a call, unknown to the field. */
  showBriefly(value: unknown, meanwhile: () => void): void {
    const { controls, element, field } = this;
    const shown = this.#shape.read(controls, field);
    this.#shape.write(controls, this.#shape.coerce(value, element, field));
    meanwhile();
    this.#shape.write(controls, shown);
  }

  label(): string | undefined {
    const { element, controls, field } = this;
    return (
      attributeIn(controls, 'data-label') ?? (this.#label ??= new Label()).read(element, field)
    );
  }

  template(rule: string): string | undefined {
    return attributeIn(this.controls, `data-message-${rule}`);
  }

  displace(): void {
    const binder = this.#binder;
    if (!binder.displaced.size) binder.options.rendered().then(() => binder.settle());
    for (const control of this.controls) binder.displaced.add(control);
  }

  markInvalid(part: string, invalid: boolean): void {
    if (invalid) this.#marks ??= new InvalidMarks();
    if (this.#marks?.set(part, invalid)) this.#marks.apply(this.controls);
  }

  /** Lets go of a control. */
  release(control: Control): void {
    this.controls = this.controls.filter((other) => other !== control);
    if (this.#marks) control.removeAttribute('aria-invalid');
    this.enabled = this.enabled?.filter((other) => other !== control);
    if (!this.enabled?.length) this.enabled = undefined;
    if (this.controls.length) return;
    this.#marks?.apply([]);
    this.state.binding = undefined;
    this.field.version++;
    this.field.engine.recheck(this.field);
  }

  /** Focuses the chosen radio, an invalid control, or else the first that takes it. Returns whether one did. */
  focus(): boolean {
    const chosen = this.controls.filter(({ type, checked }) => type === 'radio' && checked);
    return [...chosen, ...(this.#marks?.among(this.controls) ?? []), ...this.controls].some(
      focusControl
    );
  }
}

/** A field's controls, if it has any. */
export const groupOf = (field: Field): Group | undefined =>
  field.state.binding as Group | undefined;

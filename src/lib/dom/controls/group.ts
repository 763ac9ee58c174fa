import { equal, isEmpty } from '../../data/values.js';
import {
  controlsChanged,
  controlsRead,
  controlsReleased,
  controlsTidied,
  rewriteControls,
  type Binding,
  type FieldView,
  type StateView
} from '../../engine/index.js';
import { readDeclared, type Declared } from '../markup/declared.js';
import { labelOnPage } from '../markup/label.js';
import type { Page } from '../page/page.js';
import { blankOf } from '../widgets/carrier.js';
import { LateControls } from '../widgets/late-controls.js';
import { masks } from '../widgets/masks.js';
import { fireInput, focusControl } from '../widgets/widget.js';
import { toList } from './coerce.js';
import { readControl, writeControl } from './content.js';
import {
  attributeIn,
  byPageOrder,
  isBuiltIn,
  isCheckable,
  isEnabled,
  isHidden,
  isTemporal,
  type Control
} from './control.js';
import { InvalidMarks } from './invalid-marks.js';
import type { Members } from './layout.js';

/** The controls that share a name, bound to their field. */
export class Group implements Binding, Members {
  readonly page: Page;
  readonly state: StateView;
  /** In page order. Controls that were removed but are kept come last. */
  controls: Control[];
  element!: Control;
  declared!: Declared;
  disabled = false;
  unreadable = false;
  #marks: InvalidMarks | undefined;
  /** Where only some of its controls are disabled: the others, and their value. */
  declare enabled: Control[] | undefined;
  declare enabledValue: unknown;
  /** A value that its controls could not show in full, as when a select's options have yet to come. */
  declare awaited: unknown;
  /** The text that it last made of a number that code gave it. */
  declare numberText: unknown;
  /** Set if its controls follow a write only after a moment. */
  declare late: LateControls | undefined;

  constructor(page: Page, state: StateView, controls: Control[]) {
    this.page = page;
    this.state = state;
    this.controls = controls;
    this.configure();
  }

  get field(): FieldView {
    return this.state.field;
  }

  /** Whether it is still its field's, and not that of a state which has been thrown away. */
  get isCurrent(): boolean {
    return this.field.state.binding === this;
  }

  /** Whether its value and rules outlast its controls. */
  get isKept(): boolean {
    return this.declared.keep || !!this.page.options.keeps(this.field);
  }

  get blank(): unknown {
    const blank = this.coerce(undefined) ?? this.coerce('');
    return isHidden(this.element) ? blankOf(blank, this) : blank;
  }

  /** Reads the controls' markup. During a submit they count as disabled as they did when it began. */
  configure(): void {
    const { controls, field, page } = this;
    if (controls.length > 1) controls.sort(byPageOrder);
    if (!field.engine.submit) {
      const enabled =
        page.mayHave('[disabled]') && !controls.every(isEnabled) && controls.filter(isEnabled);
      this.disabled = !!enabled && !enabled.length;
      if (enabled || this.enabled) this.enabled = enabled && enabled.length ? enabled : undefined;
    }
    readDeclared(this);
    if (!isBuiltIn(this.element) || masks.has(this.element))
      (this.late ??= new LateControls(this)).lookAgain();
    this.#marks?.apply(controls);
    controlsChanged(field, this.declared.secret);
  }

  /** Reads the markup again if one of its controls is disabled, or was when it last looked. */
  followDisabled(mayBeDisabled: boolean): void {
    if (this.disabled || this.enabled || (mayBeDisabled && !this.controls.every(isEnabled)))
      this.configure();
  }

  /** What its controls hold, or some of them. A kept group also holds ticks whose boxes never came. */
  shown(some: Control[] = this.controls): unknown {
    const shown = this.declared.layout.read(some, this);
    if (!Array.isArray(shown) || !this.isKept || !isCheckable(this.element)) return shown;
    const offered = new Set<unknown>(this.controls.map(({ value }) => value));
    const held = this.coerce(this.field.value) as unknown[];
    return [...shown, ...held.filter((item) => !offered.has(`${item}`))];
  }

  coerce(value: unknown): unknown {
    return this.declared.layout.coerce(value, this);
  }

  same(a: unknown, b: unknown): boolean {
    const { textLayout: text } = this.declared;
    return equal(a, b) || (!!text && equal(text.coerce(a, this), text.coerce(b, this)));
  }

  /** Takes the controls' value into the field. */
  read(isEdit: boolean): void {
    const { field } = this;
    // A row that code has removed must not come back while its controls wait to be unmounted.
    if (!this.isCurrent || field.isGone) return;
    // What its controls hold is out of date until they have been written.
    if (field.engine.unwritten.has(field) || this.late?.isBehind) return;
    const { version } = field;
    this.#report(this.shown(), isEdit);
    // Twins follow the one that was edited.
    if (version !== field.version && this.controls.length > 1) rewriteControls(field);
  }

  #report(shown: unknown, isEdit: boolean): void {
    const { field, element, enabled } = this;
    // Text such as `1e` in a number input changes the verdict, although the value stays empty.
    const unreadable = !shown && element.type !== 'text' && !!element.validity?.badInput;
    const enabledValue = enabled && this.shown(enabled);
    const isNews = unreadable !== this.unreadable;
    if (!equal(enabledValue, this.enabledValue)) {
      this.enabledValue = enabledValue;
      controlsChanged(field);
    }
    this.unreadable = unreadable;
    if (isNews || shown !== field.value) controlsRead(field, shown, isEdit, isNews);
  }

  write(): void {
    const { field, late } = this;
    // If the page does not remove the controls of a row that has gone, they count again.
    if (field.isGone) return this.displace();
    const given = field.value;
    const value = this.coerce(given);
    if (typeof given === 'number' && value !== given) this.numberText = value;
    // Controls that a rename has put below it would write back, for ever.
    if (field.children && groupsIn(field).length > 1) return;
    if (value !== given) this.#tidy(value);
    if (late?.writesLater(value)) return;
    this.declared.layout.write(this.controls, value, this);
    this.readBack(value);
  }

  put(control: Control, value: unknown): void {
    if (equal(readControl(control), value)) return;
    writeControl(control, value);
    this.late?.wasWritten();
    if (isHidden(control) || masks.has(control))
      this.field.engine.afterwards(() => fireInput(control));
  }

  /** Learns what its controls have made of the value that they were given. */
  readBack(value: unknown): void {
    const { element } = this;
    const shown = this.shown();
    if (!equal(shown, value)) {
      const lacksControls = Array.isArray(value)
        ? value.length !== toList(shown).length || (isHidden(element) && !isCheckable(element))
        : !isEmpty(value) &&
          (/^(radio|select|file)/.test(element.type) ||
            (this.late && isEmpty(shown) && !element.type));
      // Otherwise the browser has tidied it, as it does line breaks, colours and the order of ticks.
      if (lacksControls) this.awaited = value;
      else this.#tidy(shown);
    } else if (!isEmpty(value) || !element.options) this.awaited &&= undefined;
    this.#report(this.field.value, false);
  }

  #tidy(value: unknown): void {
    const { field, element } = this;
    const given = toList(field.value).length;
    const taken = toList(value).length;
    const isLost =
      element.type === 'file' ? taken < given : given && !taken && !isCheckable(element);
    if (isLost && isBuiltIn(element))
      console.error(
        `Formwell: the control of "${field.name}" cannot take this value:`,
        field.value
      );
    controlsTidied(field, value);
  }

  dropUnreadable(): void {
    const { element } = this;
    if (element.type === 'text' || !element.validity?.badInput) return;
    // WebKit leaves half a date as it is, unless the value changes.
    if (isBuiltIn(element) && isTemporal(element.type)) element.valueAsNumber = 0;
    element.value = '';
  }

  label(): string | undefined {
    return attributeIn(this.controls, 'data-label') ?? labelOnPage(this);
  }

  template(rule: string): string | undefined {
    return attributeIn(this.controls, `data-message-${rule}`);
  }

  displace(): void {
    this.page.lag.expect(undefined, this.controls);
  }

  markInvalid(part: string, invalid: boolean): void {
    if (invalid) this.#marks ??= new InvalidMarks();
    if (this.#marks?.set(part, invalid)) this.#marks.apply(this.controls);
  }

  /** Lets go of a control. */
  release(control: Control): void {
    const others = (all: Control[]): Control[] => all.filter((other) => other !== control);
    this.controls = others(this.controls);
    if (this.enabled) this.enabled = others(this.enabled).length ? others(this.enabled) : undefined;
    if (this.#marks) control.removeAttribute('aria-invalid');
    if (this.controls.length) return;
    this.#marks?.apply([]);
    controlsReleased(this.state);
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
export const groupOf = (field: FieldView): Group | undefined =>
  field.state.binding as Group | undefined;

/** The groups of a field and of those below it. */
export const groupsIn = (field: FieldView): Group[] =>
  field.all().flatMap((inner) => groupOf(inner) ?? []);

/** The controls of a field and of those below it. */
export const controlsIn = (field: FieldView): Control[] =>
  groupsIn(field).flatMap(({ controls }) => controls);

import type { Field } from '../engine/field.js';
import { isTicked } from '../rules/built-in/conversions.js';
import { equal, isEmpty } from '../data/values.js';
import { coerceOne } from './coerce.js';
import {
  differsFromDefault,
  isCheckable,
  isHidden,
  readControl,
  writeControl,
  type Control
} from './control.js';

/** How the controls that share a name make one value. */
export interface Shape {
  /** Whether each control holds one item of the value. */
  isList?: boolean;
  read(controls: Control[], field: Field): unknown;
  /** Any value as one that `read` could give. */
  coerce(value: unknown, lead: Control, field: Field): unknown;
  /** Shows a coerced value, leaving alone each control that shows its part already. */
  write(controls: Control[], value: unknown): void;
}

const toList = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : isEmpty(value) ? [] : [value];
const ticked = (controls: Control[]): string[] =>
  controls.flatMap((box) => (box.checked ? [box.value] : []));

function coerceList(value: unknown, lead: Control, field: Field): unknown[] {
  const items = toList(value).map((item) => coerceOne(field, lead, item));
  return lead.type === 'file' ? items.filter(Boolean) : items;
}

function tick(controls: Control[], isOn: (control: Control) => boolean): void {
  for (const box of controls)
    if (isCheckable(box) && box.checked !== isOn(box)) box.checked = isOn(box);
}

function show(control: Control, value: unknown): void {
  if (equal(readControl(control), value)) return;
  writeControl(control, value);
  // Widgets listen to their hidden inputs, to follow autofill.
  if (isHidden(control)) control.dispatchEvent(new Event('input', { bubbles: true }));
}

const toggle: Shape = {
  read: (controls) => controls.some((box) => box.checked),
  coerce: isTicked,
  write: (controls, value) => tick(controls, () => !!value)
};

/** The text input that some sets of radios have for "other". */
const otherIn = (controls: Control[]): Control | undefined =>
  controls.find(({ type }) => type === 'text');

const radios: Shape = {
  read: (controls) => ticked(controls)[0] ?? otherIn(controls)?.value ?? '',
  coerce: (value, lead, field) => coerceOne(field, lead, value),
  write(controls, value) {
    tick(controls, (radio) => radio.value === value);
    const other = otherIn(controls);
    if (other && !ticked(controls).length) show(other, value);
  }
};

const checkboxes: Shape = {
  read: ticked,
  coerce: coerceList,
  write(controls, value) {
    const chosen = new Set(value as string[]);
    tick(controls, (box) => chosen.has(box.value));
  }
};

const readList = (controls: Control[]): unknown[] =>
  controls.flatMap((control) =>
    !control.value && (isHidden(control) || control.type === 'file') ? [] : readControl(control)
  );

const list: Shape = {
  isList: true,
  read: readList,
  coerce: coerceList,
  write(controls, value) {
    // Blank slots are left out of the value, so it need not line up with the controls.
    if (equal(readList(controls), value)) return;
    // The page may know each input by its item, and be about to drop or move it itself.
    const items = [...(value as unknown[])];
    const remaining = readList(controls).filter((item) => items.includes(item));
    const onlyDrops = equal(remaining, items);
    const free = controls.filter((control) => {
      const index = onlyDrops || isHidden(control) ? items.indexOf(control.value) : -1;
      return index < 0 || !items.splice(index, 1);
    });
    free.forEach((control, index) => show(control, items[index] ?? ''));
  }
};

const holdsSeveral = ({ multiple, type }: Control): boolean => multiple && type !== 'email';

const single: Shape = {
  read: (controls) => readControl(controls[0]),
  coerce: (value, lead, field) =>
    holdsSeveral(lead) ? coerceList(value, lead, field) : coerceOne(field, lead, value),
  write: (controls, value) => show(controls[0], value)
};

/** What each twin made of the last value that it was given, which may not be that value. */
const lastShown = new WeakMap<Control, unknown>();

const hasChanged = (control: Control): boolean =>
  lastShown.has(control)
    ? !equal(readControl(control), lastShown.get(control))
    : differsFromDefault(control);

/** Controls such as a slider and its number input, which follow the one that has changed. */
const twins: Shape = {
  read(controls, field) {
    const agrees = (control: Control): boolean => equal(readControl(control), field.value);
    const changed = controls.find((control) => !agrees(control) && hasChanged(control));
    return readControl(changed ?? controls.find(agrees) ?? controls[0]);
  },
  coerce: (value, lead, field) =>
    typeof value === 'string' || typeof value === 'number'
      ? value
      : single.coerce(value, lead, field),
  write(controls, value) {
    for (const control of controls) {
      show(control, value);
      lastShown.set(control, readControl(control));
    }
  }
};

/** Whether a control is there only to post something when the others of its name post nothing. */
export const isFiller = ({ type, value }: Control): boolean => type === 'hidden' && !value;

function withoutFillers(shape: Shape): Shape {
  const real = (controls: Control[]): Control[] =>
    controls.every(isFiller) ? controls : controls.filter((control) => !isFiller(control));
  return {
    ...shape,
    read: (controls, field) => shape.read(real(controls), field),
    write: (controls, value) => shape.write(real(controls), value)
  };
}

/** The shape of a field's controls, given a value that it is known to have had, and its rules. */
export function shapeOf(
  controls: Control[],
  lead: Control,
  known: unknown,
  hasRule: (rule: string) => boolean
): Shape {
  if (lead.type === 'radio') return radios;
  if (isCheckable(lead)) {
    const isSwitch = controls.every(
      (box) => !isCheckable(box) || /^(on|true|)$/.test(box.value ?? '')
    );
    return isSwitch || typeof known === 'boolean' || hasRule('boolean') ? toggle : checkboxes;
  }
  if (controls.length > 1 && !isHidden(lead) && controls.some(isFiller)) {
    const real = controls.filter((control) => !isFiller(control));
    return withoutFillers(shapeOf(real, lead, known, hasRule));
  }
  if (controls.length === 1 && holdsSeveral(lead)) return single;
  // A widget that chooses several things renders a hidden input for each.
  const isWidgetList = (controls.length > 1 || Array.isArray(known)) && controls.every(isHidden);
  if (isWidgetList || lead.getAttribute('name')?.includes('[]') || hasRule('list')) return list;
  return controls.length > 1 ? twins : single;
}

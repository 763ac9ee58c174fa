import { isSwitchValue, isTicked } from '../../data/text.js';
import { equal, own } from '../../data/values.js';
import type { FieldView } from '../../engine/index.js';
import { coerceOne, toList } from './coerce.js';
import { differsFromDefault, readControl } from './content.js';
import { isCheckable, isHidden, type Control } from './control.js';

/** What a layout knows of the controls that share a name. */
export interface Members {
  readonly field: FieldView;
  readonly controls: Control[];
  /** The control that gives the field its layout and label. */
  readonly element: Control;
  /** Shows a value in one of them, unless it does already. */
  put(control: Control, value: unknown): void;
}

/** How the controls that share a name make one value. */
export interface Layout {
  /** Whether each control holds one item of the value. */
  isList?: boolean;
  read(controls: Control[], members: Members): unknown;
  /** Any value as one that `read` could give. */
  coerce(value: unknown, members: Members): unknown;
  /** Shows a coerced value, leaving alone each control that shows its part already. */
  write(controls: Control[], value: unknown, members: Members): void;
}

const ticked = (controls: Control[]): string[] =>
  controls.flatMap((box) => (box.checked ? [box.value] : []));

function coerceList(value: unknown, { field, element }: Members): unknown[] {
  const items = toList(value).map((item) => coerceOne(field, element, item));
  return element.type === 'file' ? items.filter(Boolean) : items;
}

function tick(controls: Control[], isOn: (control: Control) => boolean): void {
  for (const box of controls)
    if (isCheckable(box) && box.checked !== isOn(box)) box.checked = isOn(box);
}

const holdsSeveral = ({ multiple, type }: Control): boolean => multiple && type !== 'email';

const single: Layout = {
  read: (controls) => readControl(controls[0]),
  coerce: (value, members) =>
    holdsSeveral(members.element)
      ? coerceList(value, members)
      : coerceOne(members.field, members.element, value),
  write: (controls, value, members) => members.put(controls[0], value)
};

const toggle: Layout = {
  read: (controls) => controls.some((box) => box.checked),
  coerce: isTicked,
  write(controls, value, members) {
    if (toggle.read(controls, members) !== value) tick(controls, () => !!value);
  }
};

/** The text input that some sets of radios have for "other". */
const otherIn = (controls: Control[]): Control | undefined =>
  controls.find(({ type }) => type === 'text');

const radios: Layout = {
  read: (controls) => ticked(controls)[0] ?? otherIn(controls)?.value ?? '',
  coerce: single.coerce,
  write(controls, value, members) {
    const { parent, key, state } = members.field;
    // No choice at all is `''` too, so a radio with that value is chosen only when code asks for it.
    const isAsked = value !== '' || state.isEdited || own(parent!.state.baseline, key) === '';
    if (ticked(controls)[0] !== value) tick(controls, (radio) => isAsked && radio.value === value);
    const other = otherIn(controls);
    if (other && !ticked(controls).length) members.put(other, value);
  }
};

const checkboxes: Layout = {
  read: ticked,
  coerce: coerceList,
  write(controls, value) {
    const chosen = new Set(value as string[]);
    if (!equal(ticked(controls), value)) tick(controls, (box) => chosen.has(box.value));
  }
};

const readList = (controls: Control[]): unknown[] =>
  controls.flatMap((control) =>
    !control.value && (isHidden(control) || control.type === 'file') ? [] : readControl(control)
  );

const list: Layout = {
  isList: true,
  read: readList,
  coerce: coerceList,
  write(controls, value, members) {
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
    free.forEach((control, index) => members.put(control, items[index] ?? ''));
  }
};

/** What each twin made of the last value that it was given, which may not be that value. */
const lastShown = new WeakMap<Control, unknown>();

const hasChanged = (control: Control): boolean =>
  lastShown.has(control)
    ? !equal(readControl(control), lastShown.get(control))
    : differsFromDefault(control);

/** Controls such as a slider and its number input, which follow the one that has changed. */
const twins: Layout = {
  read(controls, { field }) {
    const agrees = (control: Control): boolean => equal(readControl(control), field.value);
    const changed = controls.find((control) => !agrees(control) && hasChanged(control));
    return readControl(changed ?? controls.find(agrees) ?? controls[0]);
  },
  coerce: (value, members) =>
    typeof value === 'string' || typeof value === 'number' ? value : single.coerce(value, members),
  write(controls, value, members) {
    for (const control of controls) {
      members.put(control, value);
      lastShown.set(control, readControl(control));
    }
  }
};

/** Whether a control is there only to post something when the others of its name post nothing. */
export const isFiller = ({ type, value }: Control): boolean => type === 'hidden' && !value;

const lessFillers = (controls: Control[]): Control[] =>
  controls.every(isFiller) ? controls : controls.filter((control) => !isFiller(control));

/** The layout of a field's controls, given a value that it is known to have had, and its rules. */
export function layoutOf(
  controls: Control[],
  lead: Control,
  known: unknown,
  hasRule: (rule: string) => boolean
): Layout {
  if (lead.type === 'radio') return radios;
  if (isCheckable(lead)) {
    const isSwitch = controls.every((box) => !isCheckable(box) || isSwitchValue(box.value ?? ''));
    return isSwitch || typeof known === 'boolean' || hasRule('boolean') ? toggle : checkboxes;
  }
  const isAlone = controls.length === 1;
  if (!isAlone && !isHidden(lead) && controls.some(isFiller)) {
    const inner = layoutOf(lessFillers(controls), lead, known, hasRule);
    return {
      ...inner,
      read: (some, members) => inner.read(lessFillers(some), members),
      write: (some, value, members) => inner.write(lessFillers(some), value, members)
    };
  }
  if (isAlone && holdsSeveral(lead)) return single;
  // A widget that chooses several things renders a hidden input for each.
  const isWidgetList = (!isAlone || Array.isArray(known)) && controls.every(isHidden);
  if (isWidgetList || lead.name?.includes('[]') || hasRule('list')) return list;
  return isAlone ? single : twins;
}

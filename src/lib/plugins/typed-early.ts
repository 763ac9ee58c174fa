import type { Field } from '../index.js';

type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

const contentOf = ({ value, checked, options }: Control): string =>
  `${options ? [...options].map((option) => option.selected) : checked} ${value}`;

/** Browsers tidy some defaults, so only a copy that was reset shows what a control began with. */
function wasChanged(control: Control): boolean {
  if (control.value === control.defaultValue && control.checked === control.defaultChecked)
    return false;
  const form = document.createElement('form');
  const copy = control.cloneNode(true) as Control;
  form.append(copy);
  HTMLFormElement.prototype.reset.call(form);
  return contentOf(copy) !== contentOf(control);
}

/**
 * Whether it was the browser that changed a control, as Firefox does on a reload. It goes by position,
 * so it may give a control the text of a row that was removed.
 */
function wasRefilled(control: Element): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isReturn = visit?.type === 'reload' || visit?.type === 'back_forward';
  return isReturn && !control.matches(':is(:focus, :user-valid, :user-invalid)');
}

/**
 * The fields that were typed in before hydration. With no `initial` value, they are not dirty. Make it
 * with the form: after hydration, what a person typed looks just like what `value={…}` set.
 */
export class TypedEarly {
  readonly names = new Set<string>();
  /** Those of them that the browser filled in from an earlier visit. */
  readonly refilled = new Set<string>();

  readonly #controls = new Set<Element>(
    [...(globalThis.document?.querySelectorAll<Control>('input,textarea,select') ?? [])].filter(
      wasChanged
    )
  );

  /** Call it from `onField`. */
  notice(field: Field): void {
    if (!this.#controls.size) return;
    const changed = field.elements.filter((control) => this.#controls.delete(control));
    if (!changed.length) return;
    this.names.add(field.name);
    if (changed.every(wasRefilled)) this.refilled.add(field.name);
  }

  /** Call it from `attach`. The controls that are left belong to other forms. */
  stopLooking(): void {
    this.#controls.clear();
  }

  forget(): void {
    this.names.clear();
    this.refilled.clear();
  }
}

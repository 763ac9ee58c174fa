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
 * The controls on the page that someone has changed. Call it before they hydrate: afterwards, what
 * a person typed looks just like what `value={…}` set.
 */
export function controlsTypedEarly(): Set<Element> {
  const controls = globalThis.document?.querySelectorAll<Control>('input,textarea,select') ?? [];
  return new Set([...controls].filter(wasChanged));
}

/**
 * Whether it was the browser that changed a control, as Firefox does on a reload. It goes by position,
 * so it may give a control the text of a row that was removed.
 */
export function wasRefilled(control: Element): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isReturn = visit?.type === 'reload' || visit?.type === 'back_forward';
  return isReturn && !control.matches(':is(:focus, :user-valid, :user-invalid)');
}

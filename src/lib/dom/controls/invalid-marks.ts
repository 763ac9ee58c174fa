import { isCheckable, isHidden, type Control } from './control.js';
import { targetsOf } from '../widgets/widget.js';

/** Keeps `aria-invalid` on the controls of a field, or of its items, that show an error. */
export class InvalidMarks {
  /** The keys of the items that show an error, and `''` for the field itself. */
  readonly #parts = new Set<string>();
  #marked: HTMLElement[] = [];
  #guard?: MutationObserver;

  /** Notes whether a part shows an error, and returns whether that is news. */
  set(part: string, invalid: boolean): boolean {
    const isNews = this.#parts.has(part) !== invalid;
    this.#parts[invalid ? 'add' : 'delete'](part);
    return isNews;
  }

  /** The controls that the errors are about. An item's is about one, if each control holds one item. */
  among(controls: Control[]): Control[] {
    const parts = this.#parts;
    if (!parts.size) return [];
    if (parts.has('')) return controls;
    const ofItems = controls.filter(
      (control, index) => parts.has(`${index}`) && !isCheckable(control) && !control.multiple
    );
    return ofItems.length ? ofItems : controls;
  }

  /** Brings the attributes up to date. */
  apply(controls: Control[]): void {
    const invalid = this.among(controls);
    const widgets = invalid.length && invalid.every(isHidden) ? targetsOf(invalid) : [];
    const marked = widgets.concat(invalid);
    for (const element of this.#marked)
      if (!marked.includes(element)) element.removeAttribute('aria-invalid');
    this.#marked = marked;
    this.#mark();
    // A widget that has an `aria-invalid` of its own takes the form's off whenever it renders.
    this.#guard?.disconnect();
    for (const widget of widgets) {
      this.#guard ??= new MutationObserver(() => this.#mark());
      this.#guard.observe(widget, { attributeFilter: ['aria-invalid'] });
    }
  }

  #mark(): void {
    for (const element of this.#marked)
      if (element.getAttribute('aria-invalid') !== 'true')
        element.setAttribute('aria-invalid', 'true');
  }
}

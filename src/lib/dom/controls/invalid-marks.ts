import { isCheckable, type Control } from './control.js';
import { targetsOf } from '../widgets/widget.js';

/** Keeps `aria-invalid` on the controls of a field, or of its items, that show an error. */
export class InvalidMarks {
  /** The keys of the items that show an error, and `''` for the field itself. */
  readonly #parts = new Set<string>();
  #marked = new Set<HTMLElement>();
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
    const holdsItem = (control: Control): boolean => !isCheckable(control) && !control.multiple;
    const ofItems = parts.has('')
      ? []
      : controls.filter((control, index) => parts.has(`${index}`) && holdsItem(control));
    return ofItems.length || !parts.size ? ofItems : controls;
  }

  /** Brings the attributes up to date. */
  apply(controls: Control[]): void {
    const invalid = this.among(controls);
    const marked = new Set([...invalid, ...targetsOf(invalid)]);
    for (const element of this.#marked)
      if (!marked.has(element)) element.removeAttribute('aria-invalid');
    this.#marked = marked;
    this.#mark();
    // A widget that has an `aria-invalid` of its own takes the form's off whenever it renders.
    this.#guard?.disconnect();
    for (const element of marked) {
      if (invalid.includes(element as Control)) continue;
      this.#guard ??= new MutationObserver(() => this.#mark());
      this.#guard.observe(element, { attributeFilter: ['aria-invalid'] });
    }
  }

  #mark(): void {
    for (const element of this.#marked)
      if (element.getAttribute('aria-invalid') !== 'true')
        element.setAttribute('aria-invalid', 'true');
  }
}

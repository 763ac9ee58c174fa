import type { Field, Form, Plugin } from '../index.js';
import { Region } from '../markup/region.js';
import { mistakeIn, select, type Selection } from '../markup/selection.js';
import { native } from '../platform/native.js';
import { fieldPlugin, type FieldDisplay } from './field-plugin.js';

const ATTRIBUTES = ['data-message-for', 'data-level', 'data-on', 'data-max'];

const formAround = (element: Element): Element | null => native(element).closest('form');
const slotsIn = (element: Element): HTMLElement[] => [
  ...native(element).querySelectorAll<HTMLElement>('[data-message-for]')
];

interface Slot {
  readonly region: Region;
  readonly field: Field;
  readonly selection: Selection;
}

function selectionOf(name: string, { dataset: { level, on, max } }: HTMLElement): Selection {
  const selection = { level, on, max: max === undefined ? max : +max } as Selection;
  const mistake = mistakeIn(name, selection);
  if (mistake) console.error(mistake);
  return mistake ? { on } : selection;
}

/** The `[data-message-for]` elements of a form, as they come, go and change. */
class Slots implements FieldDisplay {
  readonly #form: Form;
  readonly #root: HTMLElement;
  readonly #slots = new Map<HTMLElement, Slot>();
  readonly #byField = new Map<Field, Set<Slot>>();
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  readonly #stop: () => void;

  constructor(form: Form, root: HTMLElement) {
    this.#form = form;
    this.#root = root;
    for (const element of slotsIn(root)) this.#reconcile(element);
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
    this.#stop = form.formError.subscribe(() => this.update(form.field('')));
  }

  update(field: Field): void {
    for (const slot of this.#byField.get(field) ?? []) this.#draw(slot);
  }

  destroy(): void {
    this.#stop();
    this.#observer.disconnect();
    for (const { region } of this.#slots.values()) region.destroy();
  }

  #draw({ region, field, selection }: Slot): void {
    region.show(this.#form, field, select(field, selection));
  }

  #follow(records: MutationRecord[]): void {
    const elements = records.flatMap(({ target, attributeName, addedNodes, removedNodes }) =>
      attributeName
        ? [target as HTMLElement]
        : [...removedNodes, ...addedNodes].flatMap((node) =>
            node instanceof HTMLElement ? [node, ...slotsIn(node)] : []
          )
    );
    for (const element of new Set(elements))
      if (!(element instanceof HTMLFormElement)) this.#reconcile(element);
  }

  /** The name that an element asks for, if it is one of this form's. */
  #nameOf(element: HTMLElement): string | null {
    const name = element.getAttribute('data-message-for');
    if (name === null) return null;
    const inRoot = (node: Node | null): boolean => native(this.#root).contains(node);
    const ignored = element.closest('[data-ignore]');
    const isOurs =
      inRoot(element) &&
      formAround(element) === formAround(this.#root) &&
      (ignored === this.#root || !inRoot(ignored));
    return isOurs ? name : null;
  }

  #reconcile(element: HTMLElement): void {
    const name = this.#nameOf(element);
    const old = this.#slots.get(element);
    if (old) this.#byField.get(old.field)!.delete(old);
    if (name === null) {
      old?.region.destroy();
      this.#slots.delete(element);
      return;
    }
    const field = this.#form.field(name);
    const region = old?.region ?? new Region(element);
    const slot = { region, field, selection: selectionOf(name, element) };
    this.#slots.set(element, slot);
    this.#byField.set(field, (this.#byField.get(field) ?? new Set<Slot>()).add(slot));
    this.#draw(slot);
  }
}

/** Writes each field's messages into the form's `[data-message-for="name"]` elements. */
export const domMessages = (): Plugin => fieldPlugin((form, root) => new Slots(form, root));

/**
 * An element with its own methods and properties. On a form, a control named `action`, `submit` or
 * `closest` hides the property of that name.
 */
export const native = <T extends Element>(element: T): T =>
  new Proxy(element, {
    get(_, key) {
      const value: unknown = Reflect.get(Object.getPrototypeOf(element), key, element);
      return typeof value === 'function' ? value.bind(element) : value;
    }
  });

/** The element that has the focus, in the document or shadow root that holds `node`. */
export const focusedNear = (node: Node): Element | null | undefined =>
  (node.getRootNode() as Partial<Document>).activeElement;

/** Whether nothing usable has the focus. An element that is on its way out is inert. */
export function isFocusLost(scope: Node): boolean {
  const focused = focusedNear(scope);
  return !focused || focused === document.body || focused.matches(':disabled,[inert],[inert] *');
}

/** Compares connected elements by their place in the page. */
export const byPageOrder = (a: Element, b: Element): number =>
  +b.isConnected - +a.isConnected || (a.compareDocumentPosition(b) & 2 ? 1 : -1);

/** Adds a listener, for each type in a list with spaces, that lasts as long as the form is attached. */
export type Listen = <E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  capture?: boolean
) => void;

/** The element that has the focus, in the document or shadow root that holds `node`. */
export const focusedNear = (node: Node): Element | null =>
  (node.getRootNode() as Partial<Document>).activeElement ?? null;

/** Whether an element has the focus. A custom element may pass it on to one of its children. */
export const hasFocus = (element: Element): boolean => element.contains(focusedNear(element));

/** Whether nothing usable has the focus. An element that is on its way out is inert. */
export function isFocusLost(near: Node): boolean {
  const focused = focusedNear(near);
  return !focused || focused === document.body || focused.matches(':disabled,[inert],[inert] *');
}

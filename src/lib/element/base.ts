/** `HTMLElement`, or a stand-in where there is none, so that a server can import the module. */
export const Base: typeof HTMLElement = globalThis.HTMLElement ?? class {};

/** Runs an element's setter for a property that was set before the upgrade, and so hides it. */
export function adoptProperty<Host extends HTMLElement>(element: Host, key: keyof Host): void {
  if (!Object.hasOwn(element, key)) return;
  const value = element[key];
  delete element[key];
  element[key] = value;
}

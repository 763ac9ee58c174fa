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

import type { Form } from '../index.js';

/**
 * Items in the order of their elements in the page, and then those that have none. It walks the page
 * once, because `compareDocumentPosition` walks an element's siblings for each comparison.
 */
export function inPageOrder<T>(
  items: readonly T[],
  elementOf: (item: T) => Element | undefined
): T[] {
  const elements = items.map(elementOf);
  const ranks = new Map(elements.map((element) => [element, Number.MAX_SAFE_INTEGER]));
  const root = items.length > 1 && elements.find((element) => element?.isConnected)?.getRootNode();
  if (root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
    for (let rank = 0, element; (element = walker.nextNode() as Element | null);)
      if (ranks.has(element)) ranks.set(element, rank++);
  }
  return items
    .map((item, index) => ({ item, rank: ranks.get(elements[index])! }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** A field's first control, or else that of each field within it. */
function firstControlsIn(form: Form, name: string): readonly HTMLElement[] {
  const { targets, value } = form.field(name);
  if (targets.length || typeof value !== 'object') return targets.slice(0, 1);
  return Object.keys(value ?? {}).flatMap((key) =>
    key ? firstControlsIn(form, `${name}.${key}`) : []
  );
}

/** The control that stands for a field: its own, the first within it, or that of a list it is in. */
export function controlFor(form: Form, name: string): HTMLElement | undefined {
  let control = inPageOrder(firstControlsIn(form, name), (element) => element).at(0);
  for (let end = name.length; !control && (end = name.lastIndexOf('.', end - 1)) > 0;)
    control = form.field(name.slice(0, end)).targets[0];
  return control;
}

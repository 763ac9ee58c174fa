import { candidatesIn, rawName } from '../../dom/controls/control.js';
import { groupOf } from '../../dom/controls/group.js';
import type { FieldView } from '../../engine/index.js';
import { native } from '../../platform/native.js';
import { hasRule } from '../../rules/check.js';
import type { Controller } from '../controller.js';
import type { PluginHooks } from '../options.js';
import { warnOnce } from './warn-once.js';

/** Whether a form would put its values in the URL, if it were sent before its script has run. */
function sendsByUrl(owner: HTMLFormElement): boolean {
  const form = native(owner);
  return form.method === 'get' && !form.querySelector('[formmethod=post i]');
}

/** Hooks that warn of markup which does not do what its author must have meant. For development only. */
export function markupAdvice(controller: Controller): PluginHooks {
  const { root } = controller.engine;
  const warn = warnOnce();

  function inspect(field: FieldView): void {
    const element = groupOf(field)?.element;
    if (!element) return;
    const { name, checks } = field;
    const owner = controller.page?.owner;
    if (
      element.type === 'password' &&
      (hasRule(checks, 'min', 'max') || element.min || element.max)
    )
      warn(
        name,
        'is a password, and "min" and "max" compare numbers. For its length, use "minlen" or "maxlen".',
        element
      );
    if (owner && controller.handle(field).secret && sendsByUrl(owner))
      warn(
        name,
        'is a secret, which a submit before hydration would put in the URL. Give its form method="post".',
        element
      );
  }

  /** A custom element is no control unless it is form-associated, which shows once it is defined. */
  function inspectElement(element: Element): void {
    const name = element.getAttribute('name')!;
    const hasRules = element.matches('[data-rules],[required]') || root.at(name).rules.length;
    if (!hasRules || element.closest('[data-ignore]')) return;
    void customElements.whenDefined(element.localName).then(() => {
      if (rawName(element) || groupOf(root.at(name)) || !element.isConnected) return;
      warn(
        name,
        `is a <${element.localName}>, which is not form-associated, and so is neither read nor written. Bind it to field(name).value.`,
        element
      );
    });
  }

  function inspectElements(parent: Element): void {
    for (const element of candidatesIn(parent))
      if (element.localName.includes?.('-') && element.hasAttribute('name'))
        inspectElement(element);
  }

  return {
    attach(element) {
      // Other actions may still set the form's `method`.
      queueMicrotask(() => root.all().forEach(inspect));
      inspectElements(element);
      const observer = new MutationObserver((records) => {
        for (const { target, attributeName, addedNodes } of records)
          for (const node of attributeName ? [target] : addedNodes)
            if (node instanceof Element) inspectElements(node);
      });
      observer.observe(element, { subtree: true, childList: true, attributeFilter: ['name'] });
      return () => observer.disconnect();
    },
    onField: ({ name }) => queueMicrotask(() => inspect(root.at(name)))
  };
}

import { invalidGroups } from '../../dom/controls/focus.js';
import { focusedNear, native } from '../../dom/native.js';
import type { Page } from '../../dom/page/page.js';
import { repeatOnForm } from '../../engine/index.js';
import type { Controller } from '../controller.js';

/** With every invalid field out of sight, the submit would seem to do nothing. */
function explainRefusal({ engine, root, scope }: Page): void {
  const around = native(scope === document ? document.body : root);
  const text = around.innerText ?? around.textContent;
  const isOnPage = ([, message]: [string, string]): boolean => text.includes(message);
  const errors = [...engine.errors];
  if (errors.length && !engine.root.issues && !errors.some(isOnPage))
    engine.batch(() => repeatOnForm(engine.root.at(errors[0][0])));
}

/** Focuses the first control that shows an error, once the page has rendered the messages. */
export async function focusFirstError(controller: Controller): Promise<void> {
  const {
    page,
    options: { focusOnError = true }
  } = controller;
  const before = page && focusedNear(page.scope);
  await page?.lag.afterRender();
  if (!page?.ready) return;
  const groups = invalidGroups(page);
  const focused = focusedNear(page.scope);
  // An error summary may have taken the focus.
  const isTaken = focused && focused !== before && focused !== document.body;

  if (!groups.length) explainRefusal(page);
  else if (isTaken || !focusOnError) return;
  else if (focusOnError !== true) focusOnError(groups[0].element);
  else if (!groups.some((group) => group.focus())) explainRefusal(page);
}

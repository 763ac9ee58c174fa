import { DEV } from 'esm-env';
import { invalidGroups } from '../../dom/controls/focus.js';
import type { Page } from '../../dom/page/page.js';
import { repeatOnForm } from '../../engine/index.js';
import { untoldDescription } from '../../platform/described.js';
import { focusedNear } from '../../platform/focus.js';
import { native } from '../../platform/native.js';
import type { Controller } from '../controller.js';

function showsAnError({ engine, root, tree }: Page): boolean {
  const around = native(tree === document ? document.body : root);
  const text = around.innerText ?? around.textContent;
  return [...engine.errors.values()].some((message) => text.includes(message));
}

/** With every invalid field out of sight, the submit would seem to do nothing. */
function explainRefusal(page: Page): void {
  const { engine } = page;
  const [name] = engine.errors.keys();
  if (!name || engine.root.issues || showsAnError(page)) return;
  engine.batch(() => repeatOnForm(engine.root.at(name)));
  if (DEV)
    void page.lag.afterRender().then(() => {
      if (!page.ready || !engine.root.issues || showsAnError(page)) return;
      console.warn(
        `Formwell: "${name}" stopped the submit, and the page does not say so. Add <ErrorSummary />, or show formError.`
      );
    });
}

/** Focuses the first control that shows an error, once the page has rendered the messages. */
export async function focusFirstError(controller: Controller): Promise<void> {
  const {
    page,
    options: { focusOnError = true }
  } = controller;
  const before = page && focusedNear(page.tree);
  await page?.lag.afterRender();
  if (untoldDescription()) await untoldDescription();
  if (!page?.ready) return;
  const groups = invalidGroups(page);
  const focused = focusedNear(page.tree);
  // An error summary may have taken the focus.
  const isTaken = focused && focused !== before && focused !== document.body;

  if (!groups.length) explainRefusal(page);
  else if (isTaken || !focusOnError) return;
  else if (focusOnError !== true) focusOnError(groups[0].element);
  else if (!groups.some((group) => group.focus())) explainRefusal(page);
}

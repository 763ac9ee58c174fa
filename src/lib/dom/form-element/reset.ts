import { isEmpty } from '../../data/values.js';
import { rewriteControls } from '../../engine/index.js';
import type { Listen } from '../../platform/listen.js';
import { native } from '../../platform/native.js';
import { isBuiltIn, isCheckable, isHidden, type Control } from '../controls/control.js';
import type { Page } from '../page/page.js';
import { widgetFocus } from '../widgets/widget.js';

// The form resets itself ahead of the browser, and makes the result each control's default. So the
// browser's own reset, and Svelte's bindings after it, arrive at the same values.

/** Makes what a control shows its default, so that a native reset leaves it as it is. */
function makeDefault(control: Control): void {
  const hasDefault = (isCheckable(control) ? 'defaultChecked' : 'defaultValue') in control;
  if (control.type === 'file' || !(hasDefault || isBuiltIn(control))) return;
  if (isCheckable(control)) control.defaultChecked = control.checked;
  else if (!hasDefault) {
    const options = [...control.options!];
    const selected = options.map((option) => option.selected);
    options.forEach((option, index) => (option.defaultSelected = selected[index]));
  } else if (control.defaultValue !== control.value) control.defaultValue = control.value;
}

function makeDefaults({ groups }: Page): void {
  groups.forEach(({ field }, element) => {
    const control = element as Control;
    makeDefault(control);
    // A widget would not refill the input that shows its value, as that value may not have changed.
    const shown = isHidden(control) && widgetFocus(control);
    if (shown instanceof HTMLInputElement && shown.type === 'text')
      shown.defaultValue = isEmpty(field.value) ? '' : shown.value;
  });
}

/**
 * Makes the baseline each control's default, and changes nothing else. When a button is pressed,
 * Svelte's bindings take the defaults before anyone can know whether the reset will be cancelled.
 */
function presetDefaults({ groups }: Page): void {
  for (const group of new Set(groups.values())) {
    const { element, controls, state, declared, late } = group;
    if (late || isHidden(element) || element.type === 'file' || element.validity.badInput) continue;
    const shown = declared.layout.read(controls, group);
    declared.layout.write(controls, group.coerce(state.baseline), group);
    controls.forEach(makeDefault);
    declared.layout.write(controls, shown, group);
  }
}

/** Readies the controls of a form that has been reset for the browser's own reset. */
function shield(page: Page): void {
  makeDefaults(page);
  // Bindings take the defaults a moment later, which must not undo a write made until then.
  queueMicrotask(() => makeDefaults(page));
  void page.lag.afterRender().then(() => makeDefaults(page));
  for (const { late } of page.groups.values()) late?.willBeReset();
}

/** Returns a function that mends what a native reset from now on will have broken. */
function mender({ engine, groups, owner }: Page): () => void {
  // It replaces the text node of each `output`, which Svelte would go on writing to in vain.
  const outputs = [...native(owner!).querySelectorAll('output')].map(
    (output) => [output, [...output.childNodes]] as const
  );
  return () => {
    for (const [output, nodes] of outputs) output.replaceChildren(...nodes);
    // Files and some custom elements have no default, and `onReset` may have set values.
    engine.batch(() => groups.forEach(({ field }) => rewriteControls(field)));
  };
}

/**
 * Follows the form's `reset` event, by calling `reset` and then `report`. Returns a function that fires
 * the event after a reset by code, so that widgets, unnamed controls and Svelte's bindings follow too.
 */
export function followResets(
  page: Page,
  listen: Listen,
  reset: () => void,
  report: () => void
): () => void {
  const { root, tree, lag } = page;
  const owner = page.owner!;
  /** The event that the page may still cancel, or `'own'` while the form fires one. */
  let open: Event | 'own' | undefined;

  function begin(event: Event): void {
    if (event.target !== owner || open === 'own') return;
    open = event;
    presetDefaults(page);
    const mend = mender(page);
    // The browser resets the controls only after this event, and after its microtasks too.
    lag.later(() => {
      // A handler may have stopped it from bubbling.
      accept(event);
      if (event.defaultPrevented) return;
      // WebKit resets a custom element in a task of its own, which may come after this one.
      lag.later(mend);
      mend();
    });
  }

  function accept(event: Event): void {
    if (event !== open || event.defaultPrevented) return;
    open = undefined;
    reset();
    shield(page);
    report();
  }

  listen(tree === document ? window : owner, 'reset', begin, true);
  listen(tree === root ? owner : tree, 'reset', accept);
  return () => {
    if (root !== owner) return makeDefaults(page);
    const mend = mender(page);
    shield(page);
    open = 'own';
    native(owner).reset();
    open = undefined;
    mend();
  };
}

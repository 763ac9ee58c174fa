import { touch } from '../../engine/index.js';
import { focusedNear } from '../../platform/focus.js';
import type { Listen } from '../../platform/listen.js';
import type { Control } from '../controls/control.js';
import type { Group } from '../controls/group.js';
import { groupOfWidget, ownEvents } from '../widgets/widget.js';
import type { Page } from './page.js';

/** Follows what a person does with the controls: typing, choosing and leaving. */
export class Interaction {
  readonly #page: Page;
  /** The controls whose events are on their way through the page's handlers, innermost last. */
  readonly #inFlight: Group[] = [];
  /** The elements that have lost the focus, and the groups that they belong to. */
  #left: [Element, Group][] = [];
  /** What had the focus at a reset. Leaving it afterwards is no visit. */
  #excused: Element | null | undefined;
  #pressed = false;

  constructor(page: Page, listen: Listen) {
    const { tree, lag } = page;
    this.#page = page;
    listen(tree, 'input change', (event) => this.#onEdit(event), true);
    // The page's handlers run in between, and an input mask may have changed the value.
    listen(window, 'input change', ({ target }) => {
      const isOurs = this.#inFlight.at(-1)?.controls.includes(target as Control);
      if (isOurs) this.#readAgain(this.#inFlight.pop()!);
    });
    listen(tree, 'focusin', () => page.flush(), true);
    listen<FocusEvent>(tree, 'blur focusout', (event) => this.#onBlur(event), true);
    // On a touch screen the focus moves after `pointerup`, with the mouse events that follow it.
    listen(window, 'pointerdown mousedown', () => (this.#pressed = true), true);
    listen(window, 'pointerup mouseup pointercancel keydown', () => this.#release(), true);
    // After Back, the browser refills the controls about now, and fires nothing at them.
    listen(window, 'pageshow popstate', () =>
      lag.later(() => page.sync(({ awaited }) => awaited === undefined))
    );
  }

  /** Forgets the visits that have not been reported yet, and the one under way. */
  forgetVisits(): void {
    this.#left = [];
    this.#excused = focusedNear(this.#page.tree);
  }

  #onEdit(event: Event): void {
    const page = this.#page;
    const control = event.target as Control;
    if (ownEvents.has(event)) return;
    page.flush();
    if (!page.groups.has(control) && control instanceof Element) page.update([control]);
    const group = page.groups.get(control);
    if (!group) return;
    const isChoice = event.type === 'change' && /^(checkbox|radio|select|file)/.test(control.type);
    this.#excused = undefined;
    this.#inFlight.push(group);
    group.awaited &&= undefined;
    group.late?.wasEdited();
    page.engine.batch(() => {
      group.read(true);
      if (isChoice) touch(group.field, true);
    });
    if (isChoice) this.#pressed = false;
    page.lag.later(this.#catchUp);
  }

  #readAgain(group: Group): void {
    if (group.isCurrent && group.awaited === undefined && group.shown() !== group.field.value)
      this.#page.engine.batch(() => group.read(true));
  }

  #onBlur({ target, relatedTarget }: FocusEvent): void {
    const { groups, lag } = this.#page;
    const next = relatedTarget as Element | null;
    // When the window loses the focus, the control keeps it.
    if (!(target instanceof Element) || target instanceof HTMLFormElement) return;
    if (focusedNear(target) === target) return;
    const group = groups.get(target) ?? groupOfWidget(this.#page, target, next);
    // Moving a row takes the focus out of it for a moment.
    if (!group || group === groups.get(next!) || lag.expected.controls.has(group.element)) return;
    this.#left.push([target, group]);
    // Chromium fires this while it removes a control, in the middle of the page's own update.
    queueMicrotask(() => this.#reportVisits());
  }

  #release(): void {
    if (!this.#pressed) return;
    this.#pressed = false;
    // The click comes first: it may close the dialog, or reset the form.
    if (this.#left.length) this.#page.lag.later(this.#catchUp);
  }

  readonly #catchUp = (): void => {
    // A handler may have stopped the event before it reached the window.
    for (const group of this.#inFlight.splice(0)) this.#readAgain(group);
    this.#reportVisits();
  };

  #reportVisits(): void {
    const page = this.#page;
    // A message that appeared during a press could move the button from under the pointer.
    if (this.#pressed || !this.#left.length || !page.ready) return;
    const left = this.#left.splice(0);
    const excused = this.#excused;
    this.#excused = undefined;
    page.engine.batch(() => {
      page.flush();
      for (const [element, group] of left) {
        if (!group.isCurrent || element === excused || !element.isConnected) continue;
        if (element.closest('dialog:not([open])') || element.checkVisibility?.() === false)
          continue;
        // A date that is half typed fires no event.
        group.read(true);
        touch(group.field);
      }
    });
  }
}

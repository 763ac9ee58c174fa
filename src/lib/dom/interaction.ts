import { touch } from '../engine/reveal.js';
import type { Binder } from './binder.js';
import { CANDIDATES, isHidden, type Control } from './control.js';
import type { Group } from './group.js';
import { focusedNear } from './native.js';
import { widgetOf } from './widget.js';

/** Adds a listener that lasts as long as the form is attached. */
export type Listen = <E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  capture?: boolean
) => void;

/** Follows what a person does with the controls: typing, choosing and leaving. */
export class Interaction {
  readonly #binder: Binder;
  /** The controls whose events are on their way through the page's handlers, innermost last. */
  #inFlight: Group[] = [];
  /** The elements that have lost the focus, and the groups that they belong to. */
  #left: [Element, Group][] = [];
  /** What had the focus at a reset. Leaving it afterwards is no visit. */
  #excused: Element | null | undefined;
  #pressed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(binder: Binder, listen: Listen) {
    const { scope } = binder;
    this.#binder = binder;
    listen(scope, 'input change', (event) => this.#onEdit(event), true);
    // The page's handlers run in between, and an input mask may have changed the value.
    listen(window, 'input change', ({ target }) => {
      const isOurs = this.#inFlight.at(-1)?.controls.includes(target as Control);
      if (isOurs) this.#readAgain(this.#inFlight.pop());
    });
    // A control that is tied to the form from outside it may have come unseen.
    listen(scope, 'focusin', ({ target }) => this.#groupFor(target as Element), true);
    listen<FocusEvent>(scope, 'blur focusout', (event) => this.#onBlur(event), true);
    // On a touch screen the focus moves after `pointerup`, with the mouse events that follow it.
    listen(window, 'pointerdown mousedown', () => (this.#pressed = true), true);
    listen(window, 'pointerup mouseup pointercancel keydown', () => this.#release(), true);
  }

  /** Forgets the visits that have not been reported yet, and the one under way. */
  forgetVisits(): void {
    this.#left = [];
    this.#excused = focusedNear(this.#binder.scope);
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#left = [];
  }

  #groupFor(control: Element): Group | undefined {
    const binder = this.#binder;
    binder.flush();
    if (!binder.groups.has(control) && control instanceof Element && binder.fieldFor(control))
      binder.update([control]);
    return binder.groups.get(control);
  }

  #onEdit({ target, type }: Event): void {
    const { engine } = this.#binder;
    const control = target as Control;
    const group = this.#groupFor(control);
    if (!group) return;
    const isChoice = type === 'change' && /^(checkbox|radio|select|file)/.test(control.type);
    this.#inFlight.push(group);
    engine.batch(() => {
      // A value that is being written fires this too, before all of the controls show it.
      if (engine.unwritten.has(group.field)) return;
      this.#excused = undefined;
      group.wanted = undefined;
      const before = group.field.version;
      group.read(true);
      if (group.field.version !== before) engine.sending?.retyped.add(group.state);
      if (isChoice) touch(group.field, true);
    });
    if (isChoice) this.#pressed = false;
    this.#later();
  }

  #readAgain(group: Group | undefined): void {
    if (group?.state.binding && group.wanted === undefined && group.shown() !== group.field.value) {
      this.#binder.engine.batch(() => group.read(true));
    }
  }

  /** The group whose hidden control stands for the widget that `element` is part of. */
  #widgetAround(element: Element, next: Node | null): Group | undefined {
    const { groups, root } = this.#binder;
    if (element.getAttribute('aria-expanded') === 'true') return;
    for (
      let part: Element | null = element;
      part && part !== root && !(part instanceof HTMLFormElement);
      part = part.parentElement
    ) {
      for (const control of [
        part.nextElementSibling,
        part.querySelector(CANDIDATES)
      ] as Control[]) {
        const widget = groups.has(control) && isHidden(control) && widgetOf(control);
        if (widget && widget.contains(element))
          return widget.contains(next) ? undefined : groups.get(control);
      }
    }
  }

  #onBlur({ target, relatedTarget }: FocusEvent): void {
    const { groups } = this.#binder;
    // When the window loses the focus, the control keeps it.
    if (
      !(target instanceof Element) ||
      target instanceof HTMLFormElement ||
      focusedNear(target) === target
    )
      return;
    const group = groups.get(target) ?? this.#widgetAround(target, relatedTarget as Node | null);
    if (!group || group === groups.get(relatedTarget as Element)) return;
    // Moving a row takes the focus out of it for a moment.
    if (this.#binder.displaced.has(group.element)) return;
    this.#left.push([target, group]);
    // Chromium fires this while it removes a control, in the middle of the page's own update.
    queueMicrotask(() => this.#reportVisits());
  }

  #release(): void {
    if (!this.#pressed) return;
    this.#pressed = false;
    // The click comes first: it may close the dialog, or reset the form.
    if (this.#left.length) this.#later();
  }

  #later(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      // A handler may have stopped the event before it reached the window.
      for (const group of this.#inFlight.splice(0)) this.#readAgain(group);
      this.#reportVisits();
    });
  }

  #reportVisits(): void {
    // A message that appeared during a press could move the button from under the pointer.
    if (this.#pressed || !this.#left.length) return;
    const binder = this.#binder;
    const left = this.#left.splice(0);
    const excused = this.#excused;
    this.#excused = undefined;
    binder.engine.batch(() => {
      binder.flush();
      for (const [element, group] of left) {
        if (group.field.state.binding !== group || element === excused) continue;
        if (
          !element.isConnected ||
          element.closest('dialog:not([open])') ||
          element.checkVisibility?.() === false
        )
          continue;
        // A date that is half typed fires no event.
        group.read(true);
        touch(group.field);
      }
    });
  }
}

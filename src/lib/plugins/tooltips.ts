import type { Field, Form, Plugin } from '../index.js';
import { Attempts } from '../markup/attempts.js';
import { OUT_OF_SIGHT } from '../platform/announce.js';
import { listen } from '../platform/listen.js';
import { native } from '../platform/native.js';
import { fieldPlugin, type FieldDisplay } from './field-plugin.js';
import { Tooltip, type Lines } from './tooltip.js';

/** How long the pointer has to cross from a control to its tooltip, in milliseconds. */
const CROSSING = 250;

const OPTION = '[type=checkbox],[type=radio]';

/** Adds an element that only screen readers see. */
function outOfSight(parent: HTMLElement): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = `position:absolute;${OUT_OF_SIGHT}`;
  return element;
}

/** Opens the tooltips of the controls that have the focus and the pointer. */
class Tooltips implements FieldDisplay {
  readonly #form: Form;
  readonly #root: HTMLElement;
  /** The document or shadow root, where controls tied by `form="id"` may be too. */
  readonly #tree: Node & Partial<DocumentOrShadowRoot>;
  readonly #layer = document.createElement('div');
  readonly #lines: Lines = { live: outOfSight(this.#layer), muted: outOfSight(this.#layer) };
  readonly #byField = new Map<Field, Tooltip>();
  readonly #byElement = new WeakMap<EventTarget, Tooltip>();
  readonly #stops: (() => void)[];
  #active: Tooltip[] = [];
  /** The element under the pointer, and those around it. */
  #hovered: EventTarget[] = [];
  #crossing: ReturnType<typeof setTimeout> | undefined;

  constructor(form: Form, root: HTMLElement) {
    this.#form = form;
    this.#root = root;
    const tree = (this.#tree = native(root).getRootNode());
    this.#layer.style.display = 'contents';
    this.#lines.live.setAttribute('aria-live', 'polite');
    this.#refresh();
    this.#stops = [
      // A tooltip may be made in the middle of a submit, and needs to know where that began.
      Attempts.of(form).listen(() => {}),
      ...[tree, window].map((target) =>
        listen(target, 'focusin focusout', () => this.#refresh(), true)
      ),
      listen(tree, 'pointerover', (event) => this.#hover(event.composedPath()), true),
      listen(tree, 'pointerout', () => this.#hover([]), true),
      listen<KeyboardEvent>(window, 'keydown', (event) => this.#dismiss(event), true)
    ];
  }

  update(field: Field): void {
    let tooltip = this.#byField.get(field);
    if (!tooltip && !(field.issues.length && field.targets.length)) return;
    if (!tooltip) this.#byField.set(field, (tooltip = new Tooltip(this.#layer, this.#lines)));
    tooltip.set(this.#form, field);
    for (const element of [tooltip.element, ...tooltip.controls])
      this.#byElement.set(element, tooltip);
    this.#refresh();
  }

  destroy(): void {
    clearTimeout(this.#crossing);
    for (const stop of this.#stops) stop();
    for (const tooltip of this.#byField.values()) tooltip.destroy();
    this.#layer.remove();
  }

  /** The tooltip that one of these elements is, or is a control or label of. */
  #tooltipAt(elements: readonly (EventTarget | null | undefined)[]): Tooltip | undefined {
    for (const target of elements) {
      // The label of any other control lies where the tooltip opens, and must stay clickable.
      const isOption = target instanceof HTMLLabelElement && target.control?.matches(OPTION);
      const element = isOption ? target.control : target;
      const tooltip = element && this.#byElement.get(element);
      if (!tooltip?.controls.length) continue;
      if ([tooltip.element, ...tooltip.controls].includes(element as HTMLElement)) return tooltip;
    }
  }

  #hover(path: EventTarget[]): void {
    const move = (): void => {
      this.#hovered = path;
      this.#refresh();
    };
    clearTimeout(this.#crossing);
    if (this.#tooltipAt(path) || !this.#tooltipAt(this.#hovered)) move();
    else this.#crossing = setTimeout(move, CROSSING);
  }

  #dismiss(event: KeyboardEvent): void {
    const open = this.#active.filter(({ anchor }) => anchor);
    if (event.key !== 'Escape' || event.isComposing || !open.length) return;
    // This press is spent: it must not also close a dialog, with what was typed in it.
    event.preventDefault();
    event.stopPropagation();
    for (const tooltip of open) tooltip.dismissed = true;
    this.#refresh();
  }

  #refresh(): void {
    // Svelte empties an element whose only child is a list when that list becomes empty.
    if (!this.#layer.parentNode) native(this.#root).appendChild(this.#layer);
    const active = [[this.#tree.activeElement], this.#hovered].flatMap(
      (elements) => this.#tooltipAt(elements) ?? []
    );
    for (const tooltip of this.#active) {
      if (active.includes(tooltip)) continue;
      tooltip.dismissed = false;
      tooltip.close();
    }
    this.#active = active;
    for (const tooltip of active) {
      // Above the first option of a group, it covers none of the others.
      if (tooltip.dismissed || !this.#layer.isConnected) tooltip.close();
      else tooltip.open(tooltip.controls[0]);
    }
  }
}

/** Shows each message in a popover at its control, on focus and hover. Escape closes it. */
export const tooltips = (): Plugin => fieldPlugin((form, root) => new Tooltips(form, root));

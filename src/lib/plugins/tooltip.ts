import type { Form, Issue } from '../index.js';
import { Announcer } from '../markup/announcer.js';
import { Description, freshId } from '../markup/description.js';
import { Popover } from './popover.js';

/** One field's message in a popover. It describes the controls whether it is open or not. */
export class Tooltip extends Popover {
  controls: readonly HTMLElement[] = [];
  /** Whether Escape has closed it, until the pointer and the focus leave or another rule fails. */
  dismissed = false;
  #rule: string | undefined;
  readonly #description = new Description();
  /** Its message for screen readers: it mostly comes as the focus leaves, with the popover shut. */
  readonly #spoken = document.createElement('div');
  readonly #announcer = new Announcer({
    mute: (muted) =>
      muted
        ? this.#spoken.setAttribute('aria-live', 'off')
        : this.#spoken.removeAttribute('aria-live'),
    repeat: () => this.#spoken.replaceChildren(this.element.textContent)
  });

  constructor(layer: HTMLElement, liveRegion: HTMLElement) {
    super();
    this.element.id = freshId();
    this.element.setAttribute('role', 'tooltip');
    layer.append(this.element);
    liveRegion.append(this.#spoken);
  }

  /** Gives it a message, or none. */
  set(form: Form, issue: Issue | undefined, controls: readonly HTMLElement[]): void {
    const { element } = this;
    this.controls = issue ? controls : [];
    this.#description.set(element.id, this.controls);
    if (this.#announcer.update(form, issue ? [issue] : []))
      element.textContent = this.#spoken.textContent = issue?.message ?? '';
    if (!issue) return;
    this.dismissed &&= issue.rule === this.#rule;
    this.#rule = issue.rule;
    element.dataset.tooltip = issue.level;
  }

  destroy(): void {
    this.close();
    this.#description.clear();
    this.#announcer.stop();
    this.#spoken.remove();
    this.element.remove();
  }
}

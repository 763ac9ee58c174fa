import type { Field, Form } from '../index.js';
import { Announcer } from '../markup/announcer.js';
import { Description, freshId } from '../markup/description.js';
import { Popover } from './popover.js';

/** Where messages stand for screen readers: in a live region, or beside it while muted. */
export interface Lines {
  live: HTMLElement;
  muted: HTMLElement;
}

/** One field's message in a popover. It describes the controls whether it is open or not. */
export class Tooltip extends Popover {
  controls: readonly HTMLElement[] = [];
  /** Whether Escape has closed it, until the pointer and the focus leave or another rule fails. */
  dismissed = false;
  #rule: string | undefined;
  readonly #description = new Description();
  readonly #lines: Lines;
  /** Its message for screen readers: it mostly comes as the focus leaves, with the popover shut. */
  #spoken: HTMLElement | undefined;
  #isMuted = false;
  readonly #announcer = new Announcer({
    mute: (muted) => (this.#isMuted = muted),
    repeat: () => this.#speak(this.#announcer.description)
  });

  constructor(layer: HTMLElement, lines: Lines) {
    super();
    this.element.id = freshId();
    this.element.setAttribute('role', 'tooltip');
    layer.append(this.element);
    this.#lines = lines;
  }

  /** Gives it the field's first message, or none. */
  set(form: Form, field: Field): void {
    const { element } = this;
    const [issue] = field.issues;
    this.controls = issue ? field.targets : [];
    if (this.#announcer.update(form, field, issue ? [issue] : [])) {
      const { description } = this.#announcer;
      if (element.textContent !== description) element.textContent = description;
      this.#speak(issue?.message ?? '');
    }
    this.#description.set(element.id, this.#announcer.description ? field.targets : []);
    if (!issue) return;
    this.dismissed &&= issue.rule === this.#rule;
    this.#rule = issue.rule;
    element.dataset.tooltip = issue.level;
  }

  destroy(): void {
    this.close();
    this.#description.clear();
    this.#announcer.stop();
    this.#spoken?.remove();
    this.element.remove();
  }

  #speak(textContent: string): void {
    this.#spoken?.remove();
    if (!textContent) return;
    this.#spoken = Object.assign(document.createElement('div'), { textContent });
    this.#lines[this.#isMuted ? 'muted' : 'live'].append(this.#spoken);
  }
}

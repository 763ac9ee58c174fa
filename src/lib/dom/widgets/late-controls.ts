import { equal } from '../../data/values.js';
import { controlsChanged } from '../../engine/index.js';
import { isCustom } from '../controls/control.js';
import type { Group } from '../controls/group.js';

/**
 * Widgets change later. A custom element follows a write, and an editor or a mask puts it in its own
 * form, only after a moment. So what such controls hold is not read until the next task, or an edit.
 */
export class LateControls {
  readonly #group: Group;
  /** `unwritten`: it holds an old value. `following`: it has the new one, and may still change it. */
  #status: 'current' | 'unwritten' | 'following' = 'current';

  constructor(group: Group) {
    this.#group = group;
  }

  get isBehind(): boolean {
    return this.#status !== 'current';
  }

  /** Leaves a custom element for the batch's end, as its setters run the page's code. Returns whether it did. */
  writesLater(value: unknown): boolean {
    const group = this.#group;
    const { engine } = group.field;
    if (!isCustom(group.element)) return false;
    if (equal(group.shown(), value) && this.#status !== 'unwritten') return false;
    this.#status = 'unwritten';
    engine.afterwards(() => {
      if (!group.isCurrent) return;
      group.declared.layout.write(group.controls, group.field.value, group);
      this.wasWritten();
      engine.batch(() => controlsChanged(group.field));
    });
    return true;
  }

  /** A native reset is about to put its own value into a custom element. */
  willBeReset(): void {
    if (isCustom(this.#group.element)) this.#status = 'unwritten';
  }

  wasWritten(): void {
    this.#status = 'following';
    this.lookAgain();
  }

  /** An event tells of an edit, after which its validity may still change. */
  wasEdited(): void {
    if (this.#status === 'following') this.#status = 'current';
    this.lookAgain();
  }

  /** Checks the controls again in the next task. A submit waits for a custom element's validity. */
  lookAgain(): void {
    const { page, element } = this.#group;
    page.lag.later(this.#settle);
    if (isCustom(element)) page.lag.hold('task');
  }

  readonly #settle = (): void => {
    const group = this.#group;
    const { field } = group;
    if (!group.isCurrent || field.isGone || this.#status === 'unwritten') return;
    field.engine.batch(() => {
      if (this.#status === 'following') group.readBack(field.value);
      this.#status = 'current';
      if (isCustom(group.element)) controlsChanged(field);
    });
  };
}

import { userEvent } from 'vitest/browser';

/** A widget as the table sees it. `root` is the element around its markup. */
export interface Widget {
  title: string;
  /** Takes `name`, `required` and a bindable `value`, and labels the widget "Answer". */
  component: unknown;
  props?: object;
  /** The value while nothing is filled in. */
  empty: unknown;
  /** A value that code gives, and the one that `enter` gives. */
  given: unknown;
  entered: unknown;
  /** Fills the empty widget in, as a person would. */
  enter(root: Element): Promise<unknown>;
  /** The text that a person sees, and the text that they should see for a value. */
  shown(root: Element): string;
  text?(value): string;
  /** What a post carries for a value, by the end of each name. The default is its text. */
  posted?(value): Record<string, string[]>;
  /** The part that takes the focus. */
  entry(root: Element): HTMLElement;
  /** The rule that refuses `empty`, what it says, and the end of the name that it is given for. */
  demand?: { rule?: string; says?: string; part?: string };
  /** Whether the widget has a `required` attribute of its own. */
  takesRequired?: boolean;
}

/** Finds a part of a widget. */
export const part = (selector) => (root) => root.querySelector(selector);

/** The text of every part that matches, with commas between. */
export const textOf = (selector) => (root) =>
  [...root.querySelectorAll(selector)].map(({ textContent }) => textContent.trim()).join();

/** Waits until the browser has drawn twice, by when a widget has caught up. */
export const frames = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** Focuses a part, and presses each run of keys once the widget has followed the one before. */
export const keys =
  (entry, ...runs) =>
  async (root) => {
    entry(root).focus();
    for (const run of runs) {
      await frames();
      await userEvent.keyboard(run);
    }
  };

/** The fields of a widget that is reached at one part and filled in from the keyboard. */
export const typedAt = (selector, ...runs) => ({
  entry: part(selector),
  enter: keys(part(selector), ...runs)
});

export const COLOUR = { empty: '', given: 'blue', entered: 'red' };
export const COLOURS = {
  empty: [],
  given: ['green', 'blue'],
  entered: ['red'],
  posted: (colours) => ({ '': colours })
};
export const TICK = {
  empty: false,
  given: true,
  entered: true,
  posted: (ticked) => ({ '': ticked ? ['on'] : [] })
};

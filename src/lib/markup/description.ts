import { Tokens } from './tokens.js';

/** Ties one message to its controls, through their `aria-describedby`. */
export class Description {
  readonly #tokens = new Tokens('aria-describedby');

  /** Makes the element with this id describe these controls, and no others. */
  set(id: string, controls: readonly Element[]): void {
    const placements = controls.map((control) => [control, id] as const);
    // A control whose markup names the message keeps doing so when the message has gone.
    this.#tokens.set(
      this,
      placements.filter((placement) => !this.#tokens.isPagesOwn(placement))
    );
  }

  clear(): void {
    this.#tokens.clear();
  }
}

let count = 0;

/** An id that nothing else has, even where a page has loaded two copies of the library. */
export function freshId(): string {
  let id;
  do id = `formwell-${++count}`;
  while (document.getElementById(id));
  return id;
}

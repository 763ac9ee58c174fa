/** The room between a popover and its anchor, in pixels. */
const GAP = 4;

/**
 * An element that floats above another. It is placed by script, because WebKit hangs for good when
 * an element that has `position-try-fallbacks` is hidden with its anchor.
 */
export class Popover {
  readonly element = document.createElement('div');
  /** What it is open on. */
  anchor: HTMLElement | undefined;
  readonly #isNative = 'showPopover' in this.element;
  #frame = 0;

  constructor() {
    const { element } = this;
    // An `auto` popover would close the page's own menus, and close at a click in its control.
    if (this.#isNative) element.popover = 'manual';
    Object.assign(element.style, { display: 'none', position: 'fixed', inset: 'auto', margin: 0 });
  }

  /** Opens it on an element, or brings its place up to date. */
  open(anchor: HTMLElement): void {
    if (anchor !== this.anchor) this.#show(anchor);
    this.#follow(anchor);
  }

  close(): void {
    if (!this.anchor) return;
    this.anchor = undefined;
    cancelAnimationFrame(this.#frame);
    if (this.#isNative && this.element.matches(':popover-open')) this.element.hidePopover();
    this.element.style.display = 'none';
  }

  #show(anchor: HTMLElement): void {
    this.close();
    this.anchor = anchor;
    this.element.style.display = '';
    if (this.#isNative) this.element.showPopover();
    else this.#standOut();
  }

  /** Gives it what a native popover has of itself, unless the page has styled it. */
  #standOut(): void {
    const { style } = this.element;
    style.zIndex = '9999';
    if (!/^(rgba\(0, 0, 0, 0\))?$/.test(getComputedStyle(this.element).backgroundColor)) return;
    Object.assign(style, { background: 'Canvas', border: 'solid', padding: '0.25em' });
  }

  /** No event tells that an element has moved, so each frame looks. */
  #follow(anchor: HTMLElement, last?: string): void {
    const box = anchor.getBoundingClientRect();
    const place = `${[box.left, box.top, box.right, box.bottom, innerWidth]}`;
    if (place !== last) this.#place(anchor, box);
    cancelAnimationFrame(this.#frame);
    // A page with no layout, as in jsdom, has nothing to follow.
    if (document.documentElement.clientWidth)
      this.#frame = requestAnimationFrame(() => this.#follow(anchor, place));
  }

  #place(anchor: HTMLElement, { left, right, top, bottom }: DOMRect): void {
    const { style } = this.element;
    // Measured from the corner, which is not the window's if an ancestor has a transform.
    style.left = style.top = '0';
    const own = this.element.getBoundingClientRect();
    const start = getComputedStyle(anchor).direction === 'rtl' ? right - own.width : left;
    const x = Math.max(0, Math.min(start, document.documentElement.clientWidth - own.width));
    const y = top >= own.height + GAP ? top - own.height - GAP : bottom + GAP;
    style.left = `${x - own.left}px`;
    style.top = `${y - own.top}px`;
    // With its control hidden, it would be left in the corner of the window.
    style.visibility = anchor.checkVisibility?.() === false ? 'hidden' : '';
  }
}

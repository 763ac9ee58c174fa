/** The room between a popover and its anchor, in pixels. */
const GAP = 4;

/** An element that floats above another, by the browser's means where it has them. */
export class Popover {
  readonly element = document.createElement('div');
  /** What it is open on. */
  anchor: HTMLElement | undefined;
  readonly #isNative = 'showPopover' in this.element;
  #followsAnchor = false;

  constructor() {
    const { element } = this;
    // An `auto` popover would close the page's own menus, and close at a click in its control.
    if (this.#isNative) element.popover = 'manual';
    Object.assign(element.style, { display: 'none', position: 'fixed', inset: 'auto' });
  }

  /** Opens it on an element, or brings its place up to date. */
  open(anchor: HTMLElement): void {
    if (anchor !== this.anchor) this.#show(anchor);
    if (!this.#followsAnchor) this.#place(anchor);
  }

  close(): void {
    if (!this.anchor) return;
    this.anchor = undefined;
    if (this.#isNative && this.element.matches(':popover-open')) this.element.hidePopover();
    this.element.style.display = 'none';
  }

  #show(anchor: HTMLElement): void {
    const { element } = this;
    const { style } = element;
    this.close();
    this.anchor = anchor;
    style.display = '';
    style.margin = '0';
    if (!this.#isNative) return this.#standOut();

    // `source` anchors it with no style on the control. A browser that knows the option reads it.
    let knowsSource = false;
    element.showPopover({
      get source() {
        knowsSource = true;
        return anchor;
      }
    });
    this.#followsAnchor = knowsSource && CSS.supports('position-area', 'top');
    if (!this.#followsAnchor) return;
    style.marginBlock = `${GAP}px`;
    style.setProperty('position-anchor', 'auto');
    style.setProperty('position-area', 'self-block-start span-self-inline-end');
    style.setProperty('position-try-fallbacks', 'flip-block, flip-inline, flip-block flip-inline');
  }

  /** Gives it what a native popover has of itself, unless the page has styled it. */
  #standOut(): void {
    const { style } = this.element;
    style.zIndex = '9999';
    if (!/^(rgba\(0, 0, 0, 0\))?$/.test(getComputedStyle(this.element).backgroundColor)) return;
    Object.assign(style, { background: 'Canvas', border: 'solid', padding: '0.25em' });
  }

  #place(anchor: HTMLElement): void {
    const { style } = this.element;
    // Measured from the corner, which is not the window's if an ancestor has a transform.
    style.left = style.top = '0';
    const own = this.element.getBoundingClientRect();
    const { left, right, top, bottom } = anchor.getBoundingClientRect();
    const start = getComputedStyle(anchor).direction === 'rtl' ? right - own.width : left;
    const x = Math.max(0, Math.min(start, document.documentElement.clientWidth - own.width));
    const y = top >= own.height + GAP ? top - own.height - GAP : bottom + GAP;
    style.left = `${x - own.left}px`;
    style.top = `${y - own.top}px`;
  }
}

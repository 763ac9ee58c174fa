// Chromium tells a screen reader of a frame's changes together, and of the focus first. So a control
// that gets the focus and a new description in one frame has that description read out twice.

let telling: Promise<void> | undefined;

/** Set until screen readers have been told of the latest description, for the focus to wait on. */
export const untoldDescription = (): Promise<void> | undefined => telling;

/** Notes a new description. The wait ends with the frame, or with a press that must find the focus. */
export function noteDescription(): void {
  if (document.hidden) return;
  telling ??= new Promise((resolve) => {
    const over = new AbortController();
    over.signal.onabort = () => resolve((telling = undefined));
    const end = (): void => over.abort();
    requestAnimationFrame(() => setTimeout(end));
    for (const type of ['keydown', 'pointerdown'])
      addEventListener(type, end, { capture: true, signal: over.signal });
  });
}

import { focusedNear, isFocusLost } from './focus.js';
import { native } from './native.js';

/** The button that the last press of a pointer was on. One serves every form, as the focus does. */
let pressed: WeakRef<HTMLElement> | undefined;

const isButton = (target: EventTarget): target is HTMLElement =>
  target instanceof HTMLElement &&
  native(target).matches('a,button,[type=button],[type=submit],[type=image]');

function notePress(event: Event): void {
  const button = event.composedPath().find(isButton);
  pressed = button && new WeakRef(button);
}

/** Starts to keep track of presses for `focusPressed`. Calling it again adds nothing. */
export function followPresses(): void {
  globalThis.document?.addEventListener('mousedown', notePress, true);
}

/**
 * Safari gives a clicked button no focus: that goes to an ancestor, or to nothing. This makes up for
 * it, so that a change to the page can tell where the person is.
 */
export function focusPressed(): void {
  const button = pressed?.deref();
  pressed = undefined;
  if (button?.isConnected && (isFocusLost(button) || focusedNear(button)!.contains(button)))
    button.focus({ preventScroll: true });
}

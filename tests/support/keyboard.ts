import type { Locator } from '@playwright/test';

/** Presses Tab, or Shift+Tab, until an element has the focus. It fails if the keyboard cannot get there. */
export async function tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`${key} does not reach ${target}`);
}

/** Types over a control's text. In Firefox, `fill` adds to what a number input holds. */
export async function retype(target: Locator, text: string): Promise<void> {
  await target.press('ControlOrMeta+a');
  await target.pressSequentially(text);
}

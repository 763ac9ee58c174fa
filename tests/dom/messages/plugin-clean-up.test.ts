import { domMessages, nativeMessages, stateClasses, tooltips } from 'formwell/plugins';
import { expect, test, vi } from 'vitest';
import { attach, control, fire, place, settle } from '../../support/dom.js';

const MARKUP = `<form><fieldset class="box">
  <input name="email" aria-describedby="hint" data-rules="required">
  <p data-message-for="email"><template><em></em></template>Before</p>
</fieldset></form>`;

test.each([domMessages, nativeMessages, stateClasses, tooltips])(
  '%o leaves nothing behind, and works again on the next attach',
  async (plugin) => {
    const element = place(MARKUP);
    const page = () => [
      element.outerHTML.replace(/formwell-\d+| (aria-live="\w+"|style="[^"]*")/g, ''),
      control('email').validationMessage
    ];
    const before = [element.outerHTML, control('email').validationMessage];
    const added = vi.spyOn(EventTarget.prototype, 'addEventListener');
    const removed = vi.spyOn(EventTarget.prototype, 'removeEventListener');
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

    const form = attach(element, { plugins: [plugin()] });
    await form.submit();
    await settle(1);
    const failed = page();
    fire('email', 'pointerover', 'pointerout');
    form.destroy();
    await settle();
    expect([element.outerHTML, control('email').validationMessage]).toEqual(before);
    expect(vi.getTimerCount()).toBe(0);
    expect(removed.mock.calls.length).toBe(added.mock.calls.length);

    const detach = form.form(element);
    await form.submit();
    await settle();
    expect(page()[1]).toBe(failed[1]);
    expect(page()[0].length).toBe(failed[0].length);
    detach();
  }
);

import { tooltips } from 'formwell/plugins';
import { describe, expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { attach, control, find, place } from '../../support/dom.js';

const BROWSERS = {
  'with popovers': () => {},
  'without popovers'() {
    const { showPopover } = HTMLElement.prototype;
    delete HTMLElement.prototype.showPopover;
    onTestFinished(() => void (HTMLElement.prototype.showPopover = showPopover));
  }
};

async function failed(markup) {
  place(markup);
  await attach(find('form'), { plugins: [tooltips()] }).submit();
}

/** How far the tooltip is from its control, at each edge. */
function gaps() {
  const [tip, input] = [find('[role=tooltip]'), control('a')].map((e) => e.getBoundingClientRect());
  return {
    above: Math.round(input.top - tip.bottom),
    below: Math.round(tip.top - input.bottom),
    left: Math.abs(Math.round(tip.left - input.left)),
    right: Math.abs(Math.round(tip.right - input.right))
  };
}

describe.each(Object.entries(BROWSERS))('%s', (_, pretend) => {
  test('it sits above its control, and follows a scroll', async () => {
    pretend();
    await failed(`<form style="margin: 60px 30px; height: 150px; overflow: auto; transform: scale(1)">
      <input name="a" required style="margin-block: 80px 400px"></form>`);
    await expect.poll(gaps).toMatchObject({ above: 4, left: 0 });
    expect(getComputedStyle(find('[role=tooltip]')).backgroundColor).toBe('rgb(255, 255, 255)');
    find('form').scrollTop += 20;
    await expect.poll(gaps).toMatchObject({ above: 4, left: 0 });
  });

  test('it goes below at the top of the window, and starts at the right in Arabic', async () => {
    pretend();
    await failed(
      '<form dir="rtl" style="position: fixed; top: 0"><input name="a" required></form>'
    );
    await expect.poll(gaps).toMatchObject({ below: 4, right: 0 });
  });
});

test('in a modal dialog it can be pointed at, and Escape closes it before the dialog', async () => {
  const dialog = place('<dialog><form><input name="a" required></form></dialog>');
  dialog.showModal();
  await attach(find('form'), { plugins: [tooltips()] }).submit();
  const tooltip = find('[role=tooltip]');
  await userEvent.hover(tooltip);
  expect(tooltip.matches(':hover')).toBe(true);
  await userEvent.keyboard('{Escape}');
  expect([tooltip.checkVisibility(), dialog.open]).toEqual([false, true]);
  await userEvent.keyboard('{Escape}');
  expect(dialog.open).toBe(false);
});

test('it works in a shadow root', async () => {
  const shadow = place('<div style="margin: 60px"></div>').attachShadow({ mode: 'open' });
  shadow.innerHTML = '<form><input name="a" required><input name="b" required></form>';
  await attach(shadow.firstElementChild, { plugins: [tooltips()] }).submit();
  shadow.querySelector('[name=b]').focus();
  const open = [...shadow.querySelectorAll(':popover-open')];
  expect(open.map((tooltip) => tooltip.textContent)).toEqual(['B is required']);
});

test('it follows a control that the page moves, and goes and comes with it', async () => {
  await failed('<div><form style="margin: 60px"><input name="a" required></form></div>');
  const tooltip = find('[role=tooltip]');
  find('form').style.margin = '120px';
  await expect.poll(gaps).toMatchObject({ above: 4, left: 0 });

  const isSeen = () => tooltip.checkVisibility({ visibilityProperty: true });
  for (const wrapper of [find('form').parentElement, control('a')]) {
    wrapper.hidden = true;
    await expect.poll(isSeen).toBe(false);
    wrapper.hidden = false;
    control('a').focus();
    await expect.poll(isSeen).toBe(true);
  }
});

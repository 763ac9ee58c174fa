import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACTIONS } from './actions.js';
import { World } from './world.js';

const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS), 'type', 'type', 'add', 'answerAll'),
  x: fc.nat(11),
  y: fc.nat(11),
  // Without a pause, the next step comes in the same tick.
  pauses: fc.constantFrom(true, true, false)
});

test.each([
  ['keyed', true],
  ['unkeyed', false]
])(
  'page, stores and submits agree through random use, with %s rows',
  async (_, keyed) => {
    let submits = 0;
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 30, size: 'max' }),
      async (steps) => {
        const world = new World(keyed);
        try {
          for (const { action, x, y, pauses } of steps) {
            const waiting = ACTIONS[action](world, x, y);
            if (waiting instanceof Promise) await waiting;
            if (!pauses) continue;
            await world.settle();
            world.verify();
          }
          await world.settle();
          world.verify();
          submits += world.submits;
        } finally {
          world.destroy();
        }
      }
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
    expect(submits).toBeGreaterThan(0);
  },
  120_000
);

import type { Engine } from '../engine/engine.js';
import type { Field } from '../engine/field.js';
import { write } from '../engine/write.js';
import type { Locale } from '../rules/messages.js';
import { toText } from './coerce.js';

/** The number or date that a field's rules make of its text, if they make one. */
function readingOf({ value, verdict, state }: Field): unknown {
  const isRead = state.binding && typeof value === 'string' && verdict?.value !== value;
  return isRead && typeof verdict?.value !== 'object' ? verdict?.value : undefined;
}

/**
 * Switches language. Text such as `1,234` that would now pass as another number or date is written
 * anew, and so is text that the form wrote itself.
 */
export function changeLocale(engine: Engine, locale: Locale | string | undefined): void {
  const readings = engine.root.all().map((field) => [field, readingOf(field)] as const);
  engine.batch(() => {
    engine.locale = locale;
    engine.recheckAll();
  });
  engine.batch(() => {
    for (const [field, before] of readings) {
      const { state, value } = field;
      const after = readingOf(field);
      if (before === undefined || before === after || (after === undefined && state.edited))
        continue;
      write(field, toText(field, before));
      if (state.baseline === value) state.baseline = field.value;
    }
  });
}

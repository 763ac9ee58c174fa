import type { Engine } from '../engine/engine.js';
import type { Field } from '../engine/field.js';
import { write } from '../engine/write.js';
import type { Locale } from '../rules/messages.js';
import { toText } from './coerce.js';
import { groupOf } from './group.js';

/** The number or date that a field's rules make of text which no person typed, if they make one. */
function readingOf(field: Field): unknown {
  const { value, verdict, state } = field;
  const group = groupOf(field);
  if (!group || typeof value !== 'string' || (state.edited && group.spelled !== value)) return;
  return verdict?.value !== value && typeof verdict?.value !== 'object'
    ? verdict?.value
    : undefined;
}

/**
 * Switches language. What a person typed is read again. What the form wrote is written anew, or the
 * `1,234` that it made of 1.234 would become a thousand times as much.
 */
export function changeLocale(engine: Engine, locale: Locale | string | undefined): void {
  const readings = engine.root.all().map((field) => [field, readingOf(field)] as const);
  engine.batch(() => {
    engine.locale = locale;
    engine.recheckAll();
  });
  engine.batch(() => {
    for (const [field, before] of readings) {
      if (before === undefined || before === readingOf(field)) continue;
      const { state, value } = field;
      write(field, (groupOf(field)!.spelled = toText(field, before)));
      if (state.baseline === value) state.baseline = field.value;
    }
  });
}

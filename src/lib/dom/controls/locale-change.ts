import { controlsTidied, setLocale, type EngineView } from '../../engine/index.js';
import type { Locale } from '../../rules/messages.js';
import { toText } from './coerce.js';
import { groupsIn, type Group } from './group.js';

/** The number or date that a field's rules make of text which no person typed, if they make one. */
function readingOf({ field: { value, verdict, state }, numberText }: Group): unknown {
  if (typeof value !== 'string' || (state.isEdited && numberText !== value)) return;
  return verdict?.value !== value && typeof verdict?.value !== 'object'
    ? verdict?.value
    : undefined;
}

/**
 * Switches language. What a person typed is read again. What the form wrote is written anew, or the
 * `1,234` that it made of 1.234 would become a thousand times as much.
 */
export function changeLocale(engine: EngineView, locale: Locale | string | undefined): void {
  const readings = groupsIn(engine.root).map((group) => [group, readingOf(group)] as const);
  engine.batch(() => setLocale(engine, locale));
  engine.batch(() => {
    for (const [group, before] of readings) {
      if (before === undefined || before === readingOf(group)) continue;
      controlsTidied(group.field, (group.numberText = toText(group.field, before)));
    }
  });
}

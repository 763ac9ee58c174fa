import { clone, equal, isEmpty } from '../../data/values.js';
import { controlsRead, rewriteControls } from '../../engine/index.js';
import { toJson, toList } from '../controls/coerce.js';
import { isHidden, type Control } from '../controls/control.js';
import type { Group } from '../controls/group.js';
import type { Layout, Members } from '../controls/layout.js';
import type { Lag } from '../page/lag.js';
import { widgetFocus } from './widget.js';

// Who owns a widget's value. Its hidden inputs are only its way to post. While their text is a spelling
// of the field's value, that value stands, whatever its type. Only text that changes by itself is read.

/** Text that is known to spell a group's value, as the widget wrote it in answer to that value. */
const spellings = new WeakMap<Members, unknown>();

/** How often a group's text may change with no pause, before that counts as a loop. */
const MOST_EXCHANGES = 16;
const exchanges = new WeakMap<Members, { count: number; before: unknown }>();

const isObject = (value: unknown): boolean =>
  typeof value === 'object' && !isEmpty(value) && !(value instanceof Date);

/** Whether a value is a widget's own. A hidden input with no widget beside it holds text. */
const isWidgets = (value: unknown, { element }: Members): boolean =>
  toList(value).some(isObject) || !!widgetFocus(element);

/** A widget for a range posts each end as it is filled in, but has no value until it has both. */
const awaitsOtherEnd = ({ field: { parent }, element }: Members): boolean =>
  !!parent?.parent &&
  equal(parent.value, {}) &&
  [...(element.closest('[role=group]')?.querySelectorAll<Control>('[name]') ?? [])].some(
    (end) => isHidden(end) && !end.value
  );

/** The layout of hidden inputs, over that of their text. */
export function carrier(text: Layout, lag: Lag): Layout {
  function spells(shown: unknown, members: Members): boolean {
    const { value } = members.field;
    if (equal(shown, text.coerce(value, members))) return true;
    if (value === undefined && awaitsOtherEnd(members)) return true;
    return (
      !isEmpty(shown) && (`${shown}` === toJson(value) || equal(shown, spellings.get(members)))
    );
  }

  function coerce(value: unknown, members: Members): unknown {
    const isText = typeof (value === undefined ? members.field.state.baseline : value) === 'string';
    if (isText || !isWidgets(value, members)) return text.coerce(value, members);
    return text.isList ? toList(value) : value;
  }

  return {
    isList: text.isList,
    coerce,
    read(controls, members) {
      const shown = text.read(controls, members);
      return spells(shown, members) ? coerce(members.field.value, members) : shown;
    },
    write(controls, value, members) {
      lag.expect(members.field);
      if (!spells(text.read(controls, members), members))
        text.write(controls, text.coerce(value, members), members);
    }
  };
}

/** What a field's hidden inputs stand for when they are blank. A widget for dates or numbers takes no text. */
export const blankOf = (blank: unknown, { field, element }: Members): unknown =>
  blank === '' &&
  (isObject(field.value) || widgetFocus(element)?.matches('[role=spinbutton],[role=slider]'))
    ? undefined
    : blank;

/**
 * Notes the text of hidden inputs as the widget's spelling of the value, if that is what it is. The text
 * must have come in answer to the value, which must be an object, an edit, or one of several so spelled.
 */
export function noteSpelling(group: Group, isAnswer: boolean): void {
  const { field, controls, declared } = group;
  const { value, state } = field;
  if (equal(group.shown(), group.coerce(value))) return;
  const isSpelled =
    isAnswer &&
    (toList(value).some(isObject) ||
      spellings.has(group) ||
      (group.isCurrent && state.isEdited && isWidgets(value, group)));
  const shown = declared.textLayout!.read(controls, group);
  if (isSpelled && !isEmpty(shown)) spellings.set(group, shown);
  else spellings.delete(group);
}

/** Reads hidden inputs that the page has changed, unless their widget answers each value with another. */
export function readCarrier(group: Group, isAnswer: boolean): void {
  const { field, controls, declared, page } = group;
  noteSpelling(group, isAnswer);
  if (equal(group.shown(), field.value)) return void (group.awaited &&= undefined);
  if (group.awaited !== undefined) return rewriteControls(field);

  const exchange = exchanges.get(group) ?? { count: 0, before: clone(field.value) };
  exchanges.set(group, exchange);
  page.lag.later(() => exchanges.delete(group));
  if (++exchange.count < MOST_EXCHANGES) return group.read(true);
  console.error(
    `Formwell: "${field.name}" and its widget keep changing each other, so that was stopped.`
  );
  spellings.set(group, declared.textLayout!.read(controls, group));
  controlsRead(field, exchange.before, false);
  page.lag.expect(field);
}

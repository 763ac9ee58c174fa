import { isEmpty } from '../../data/values.js';
import { controlsFound, rewriteControls, type FieldView, type Origin } from '../../engine/index.js';
import { isCheckable, isHidden, type Control } from '../controls/control.js';
import { Group, groupOf, groupsIn } from '../controls/group.js';
import { noteSpelling } from '../widgets/carrier.js';
import { holdsInput, noteMask } from '../widgets/masks.js';
import type { Page } from './page.js';
import type { Change } from './reconcile.js';
import { holdValue } from './selects.js';

function originOf(
  { field, element, controls, page }: Group,
  shown: unknown,
  isStale: boolean
): Origin {
  const { value, state } = field;
  if (value === undefined && isHidden(element)) return 'widget';
  if (isStale) return 'stale';
  // Some widgets have no hidden input until something is chosen.
  if (page.ready && isEmpty(value) && !isEmpty(shown) && isHidden(element)) return 'choice';
  if (value !== undefined && (state.isDetached || (page.ready && state.isEdited))) return 'stale';
  return controls.some((control) => holdsInput(control, value)) ? 'input' : 'markup';
}

/** Gives a field its first controls. `stale` has what those that they replace were found with. */
function bind(page: Page, field: FieldView, controls: Control[], stale: Change['stale']): Group {
  const group = new Group(page, field.state, controls);
  if (group.declared.textLayout && !stale.has(field)) noteSpelling(group, true);
  let shown = group.shown();
  if (shown === undefined || (shown === '' && group.declared.textLayout)) shown = group.blank;
  const origin = originOf(group, shown, stale.has(field));
  const wasRefilled = origin === 'stale' && stale.get(field) !== undefined;
  controlsFound(field, group, wasRefilled ? group.coerce(stale.get(field)) : shown, origin);
  return group;
}

/** Adds controls to a field that has others. */
function join(group: Group, controls: Control[], isStale: boolean): void {
  const { field, awaited } = group;
  group.controls.push(...controls);
  group.configure();
  const isTick = isCheckable(group.element);
  // Twins take the field's value. The items of a list, and ticks, bring their own.
  const takesValue = isTick
    ? group.isKept
    : !group.declared.layout.isList && !Array.isArray(field.value);
  if (awaited !== undefined) holdValue(group, awaited);
  else if (isStale || takesValue) rewriteControls(field);
  else group.read(isHidden(group.element));
}

/** Adds controls to their field. */
export function addControls({ page, stale }: Change, field: FieldView, controls: Control[]): void {
  let group = groupOf(field);
  const clash =
    !group && (field.parent!.closest(groupOf) ?? (field.children && groupsIn(field)[0]?.field));
  if (clash) {
    return console.error(
      `Formwell: "${field.name}" is left out, as one value cannot be both it and "${clash.name}". Rename one of them.`
    );
  }
  // A kept control makes way for the one that replaces it.
  for (const kept of group?.controls ?? []) {
    if (
      page.fieldFor(kept) ||
      (isCheckable(kept) && !controls.some(({ value }) => value === kept.value))
    )
      continue;
    page.release(kept);
    stale.set(field, field.state.preset);
  }

  noteMask(controls[0], page.options.typed);
  group = groupOf(field);
  if (group) join(group, controls, stale.has(field));
  else group = bind(page, field, controls, stale);
  for (const control of controls) page.adopt(control, group);
}

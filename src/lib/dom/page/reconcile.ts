import { clone } from '../../data/values.js';
import { rewriteControls, type FieldView } from '../../engine/index.js';
import { isHidden, type Control } from '../controls/control.js';
import { groupOf, type Group } from '../controls/group.js';
import { readCarrier } from '../widgets/carrier.js';
import { addControls } from './arrivals.js';
import { readRefilledRows, removeControls } from './departures.js';
import type { Expected } from './lag.js';
import type { Page } from './page.js';
import { holdValue } from './selects.js';
import { retireReplaced } from './transitions.js';

/** One change to the page, sorted by what it means for each control. */
export interface Change {
  page: Page;
  expected: Expected;
  /** The field that each element which changed belongs to now. */
  targets: Map<Control, FieldView | undefined>;
  /** The controls that were removed or renamed. */
  leaving: Set<Control>;
  /** The controls that each field gains. */
  arrivals: Map<FieldView, Control[]>;
  /** The fields whose new controls only stand in for old ones, with what those were found with. */
  stale: Map<FieldView, unknown>;
  /** The groups that stay, but with other controls, names or markup. */
  changed: Set<Group>;
}

function refresh({ leaving, expected }: Change, group: Group): void {
  const { field, state, element } = group;
  group.configure();
  const wasMoved = expected.controls.has(element);
  // Code removed its row, but the page has kept it.
  if (wasMoved && field.isGone) holdValue(group, clone(state.preset));
  // Radios that shared a name halfway through a reshuffle have unticked each other.
  else if (element.type === 'radio' && (wasMoved || leaving.has(element))) rewriteControls(field);
  else if (group.declared.textLayout) readCarrier(group, expected.fields.has(field));
  else if (group.awaited !== undefined) rewriteControls(field);
  else group.read(isHidden(element));
}

/** Brings the fields in line with elements that may have come, gone, changed or been renamed. */
export function reconcile(page: Page, elements: Set<Control>, expected: Expected): void {
  const { groups, ready } = page;
  if (ready) retireReplaced(page, elements);
  const change: Change = {
    page,
    expected,
    targets: new Map(),
    leaving: new Set(),
    arrivals: new Map(),
    stale: new Map(),
    changed: new Set()
  };
  const { targets, leaving, arrivals, changed } = change;
  for (const control of elements) {
    const field = page.fieldFor(control);
    const group = groups.get(control);
    if (group && field && group === groupOf(field)) {
      changed.add(group);
      continue;
    }
    if (group) {
      leaving.add(control);
      targets.set(control, field);
    }
    if (field && !arrivals.get(field)?.push(control)) arrivals.set(field, [control]);
  }

  if (leaving.size) removeControls(change);
  else if (ready) {
    const [first] = arrivals.keys();
    const row = first?.closest(({ isRow }) => isRow);
    if (row?.isGone) readRefilledRows(row.parent!, +row.key);
  }
  arrivals.forEach((controls, field) => {
    // A control that has moved with its state is in its group already.
    const added = leaving.size ? controls.filter((control) => !groups.has(control)) : controls;
    if (added.length) addControls(change, field, added);
  });
  for (const group of changed) if (group.isCurrent) refresh(change, group);
}

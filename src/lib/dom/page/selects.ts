import { equal, isEmpty } from '../../data/values.js';
import { controlsChose, controlsRead, rewriteControls } from '../../engine/index.js';
import type { Group } from '../controls/group.js';
import { holdsChoice } from '../controls/svelte-marks.js';

/** Has a field hold a value, and its controls show it. */
export function holdValue({ field }: Group, value: unknown): void {
  controlsRead(field, value, false);
  rewriteControls(field);
}

/** Keeps a select's choice while its options change, and restores it when its option comes back. */
export function followOptions(group: Group): void {
  const { field, element, awaited } = group;
  if (!group.isCurrent || field.isGone) return;
  const choice = awaited ?? field.value;
  const offered = new Set([...element.options!].map(({ value }) => value));
  const isWaiting = awaited !== undefined && equal(awaited, field.value);

  if (!isEmpty(choice) && (isWaiting || [choice].flat().every((item) => offered.has(`${item}`))))
    holdValue(group, choice);
  else if (!field.engine.unwritten.has(field) && !controlsChose(field, group.shown()))
    group.awaited = isEmpty(choice) ? undefined : choice;
}

/** Takes in what Svelte's `bind:value` did to a select, which it sets only after the form attaches. */
export function followBinding(group: Group): void {
  const { field, element } = group;
  if (!group.isCurrent || !holdsChoice(element)) return;
  group.configure();
  // Bound to the form's own value, it may have found no option for the text of a number.
  const hasChosen = !isEmpty(group.shown()) && group.awaited === undefined;
  controlsChose(field, hasChosen ? group.shown() : group.coerce(field.value));
  rewriteControls(field);
}

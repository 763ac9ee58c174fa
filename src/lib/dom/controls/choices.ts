import { readYesNo } from '../../data/text.js';
import type { Layout, Members } from './layout.js';
import type { Choice } from './svelte-marks.js';

const choicesOf = ({ element, controls }: Members): Choice[] => [...(element.options ?? controls)];

function asGiven(text: unknown, members: Members): unknown {
  if (Array.isArray(text)) return text.map((item) => asGiven(item, members));
  const given = choicesOf(members).find(({ value }) => value === text)?.__value;
  return typeof given === 'number' || typeof given === 'boolean' ? given : text;
}

/**
 * Choices as the numbers or booleans that they were given as. `bind:value` and `bind:group` compare by
 * identity, and would answer `'2'` by clearing the choice `2`.
 */
export const withGivenChoices = (inner: Layout): Layout => ({
  read: (controls, members) => asGiven(inner.read(controls, members), members),
  coerce: (value, members) => asGiven(inner.coerce(value, members), members),
  write: (controls, value, members) => inner.write(controls, inner.coerce(value, members), members)
});

/** Choices that answer a question: `true` and `false` choose the ones that say so, such as `yes`. */
export const withYesNo = (inner: Layout): Layout => ({
  ...inner,
  coerce(value, members) {
    const says = (choice: Choice): boolean =>
      typeof value === 'boolean' && readYesNo(choice.value) === value;
    return inner.coerce(choicesOf(members).find(says)?.value ?? value, members);
  }
});

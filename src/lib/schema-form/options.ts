import type { HTMLFormAttributes } from 'svelte/elements';
import type { FormOptions } from '../index.js';

const NAMED = [
  'class',
  'style',
  'action',
  'method',
  'enctype',
  'name',
  'autocomplete',
  'lang',
  'dir'
] as const;

/** The props that go on the `<form>`. Any other is an option of `createForm`. */
export type FormAttribute =
  | Extract<
      keyof HTMLFormAttributes,
      (typeof NAMED)[number] | `on${Lowercase<string>}` | `aria-${string}`
    >
  | `data-${string}`;

const ATTRIBUTE = new RegExp(`^(${NAMED.join('|')}|on[a-z]+|(aria|data)-.*)$`);

const pick = (props: object, keep: (key: string) => boolean): object =>
  Object.fromEntries(Object.entries(props).filter(([key]) => keep(key)));

/** The attributes among a component's props. */
export const attributesIn = (props: object): object => pick(props, (key) => ATTRIBUTE.test(key));

/** The options among a component's props. The callbacks and the locale follow the props. */
export function optionsIn(props: FormOptions): FormOptions {
  const options: FormOptions = pick(props, (key) => !ATTRIBUTE.test(key));
  const callbacks = props as Record<string, ((...given: unknown[]) => unknown) | undefined>;
  const followers = Object.keys(options)
    .filter((key) => /^on[A-Z]/.test(key) && callbacks[key])
    .map((key) => [key, (...given: unknown[]) => callbacks[key]?.(...given)]);
  if ('locale' in props)
    options.locale = () => (typeof props.locale === 'function' ? props.locale() : props.locale);
  return { ...options, ...Object.fromEntries(followers) };
}

import { locales, type Trial } from './verdict.js';

// A trial goes in the fragment, which stays in the browser:
// the server must not run a stranger's regular expression.
export const toLink = (trial: Trial): string => `#${new URLSearchParams(trial)}`;

export function fromLink(hash: string): Trial | undefined {
  const params = new URLSearchParams(hash.slice(1));
  if (!params.has('rules')) return;
  const read = (name: keyof Trial): string => params.get(name) ?? '';
  const locale = locales.includes(read('locale')) ? read('locale') : '';
  return { rules: read('rules'), value: read('value'), other: read('other'), locale };
}

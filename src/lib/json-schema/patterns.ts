import type { Schema } from '@cfworker/json-schema';
import { isObject } from './node.js';

/** Whether text is a regular expression with these flags. */
export function compiles(pattern: string, flags: string): boolean {
  try {
    return !!new RegExp(pattern, flags);
  } catch {
    return false;
  }
}

/** An escape that means the same with the `u` flag, or else the character of a needless one. */
const ESCAPE =
  /\\(?:[dDwWsSbBfnrtv\d^$\\.*+?()[\]{}|/]|c[A-Za-z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|k<|[pP]\{[\w=]+\}|(.))/
    .source;
const CLASS = /\[(?:\\.|[^\]\\])*\]/.source;

const OUTSIDE_CLASS = new RegExp(`${ESCAPE}|(${CLASS})|\\{\\d+,?\\d*\\}|([{}\\]])`, 'gsu');
const INSIDE_CLASS = new RegExp(`${ESCAPE}|((?<=[^\\\\]\\\\[dDwWsS])-|-(?=\\\\[dDwWsS]))`, 'gsu');

const literal = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;

/** A pattern such as `\d\-\d` or `[\w-.]`, which only the `u` flag refuses, in that flag's spelling. */
function respell(pattern: string): string {
  if (compiles(pattern, 'u') || !compiles(pattern, '')) return pattern;
  return pattern.replace(OUTSIDE_CLASS, (text, escaped?: string, set?: string, lone?: string) => {
    if (!set) return (escaped ?? lone) ? literal((escaped ?? lone)!) : text;
    return set.replace(INSIDE_CLASS, (inner, character?: string, dash?: string) =>
      (character ?? dash) ? literal((character ?? dash)!) : inner
    );
  });
}

/** Respells a node's patterns in place, since the validator compiles each with the `u` flag. */
export function respellPatterns(node: Schema): void {
  if (typeof node.pattern === 'string') node.pattern = respell(node.pattern);
  if (!isObject(node.patternProperties)) return;
  node.patternProperties = Object.fromEntries(
    Object.entries(node.patternProperties).map(([pattern, inner]) => [respell(pattern), inner])
  );
}

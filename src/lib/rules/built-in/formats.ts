import type { Test, TestResult } from '../check.js';
import { textOf, toAscii } from '../text.js';
import { isEmpty } from '../values.js';
import { NONE, type BuiltIn, type BuiltIns } from './rule.js';

const EMAIL =
  /^(?!\.|.*\.[.@])[^\s\p{C}"(),:;<>@[\\\]]{1,64}@((?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)\.)+\p{L}[\p{L}\p{M}\p{N}-]{1,62}(?<!-)$/u;
const IPV4 = /^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)(\.(?!$)|$)){4}$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

// Node 20's `URL.canParse` refuses hosts such as bücher.example once it has been optimized.
function hasHost(url: string): boolean {
  try {
    return !!new URL(url).host;
  } catch {
    return false;
  }
}

/** A test of trimmed text, which becomes the result. */
const format =
  (
    passes: (text: string) => boolean,
    failure: TestResult = false,
    tidy = (text: string) => text
  ): Test =>
  (value) => {
    const text = textOf(value)?.trim();
    if (!text) return text === '' ? { value: text } : isEmpty(value) || failure;
    const result = tidy(text);
    return passes(result) ? { value: result } : failure;
  };

/** A rule that looks for a character that does not belong, which never backtracks. */
const lettersRule = (stray: RegExp, strayInAscii: RegExp): BuiltIn => [
  /^(ascii)?$/,
  ([variant]) => format((text) => !(variant ? strayInAscii : stray).test(text), { variant })
];

/** The rules for text of a known form. */
export const formats: BuiltIns = {
  email: [NONE, () => format((text) => text.length < 255 && EMAIL.test(text))],
  url: [
    /^([a-z][a-z\d+.-]*(,|$))*$/i,
    (schemes) => {
      const allowed = schemes.join('|').replace(/[+.]/g, '\\$&') || 'https?';
      // `URL` mends missing slashes and stray spaces, and takes quadratic time over a long host.
      const start = new RegExp(`^(${allowed})://[^/?#\\\\]{1,999}([/?#]|$)`, 'i');
      return format((text) => start.test(text) && !/[\s\p{Cc}]/u.test(text) && hasHost(text));
    }
  ],
  ip: [
    /^[46]?$/,
    ([version]) =>
      format(
        (text) =>
          (version !== '6' && IPV4.test(text)) ||
          (version !== '4' && /^[\da-f:.]{2,45}$/i.test(text) && hasHost(`http://[${text}]`)),
        { variant: version && 'version' }
      )
  ],
  uuid: [NONE, () => format((text) => UUID.test(text))],
  // Persian and Indic words have invisible joiners between their letters.
  alpha: lettersRule(/^\P{L}|[^\p{L}\p{M}\p{Join_C}]/u, /[^a-z]/i),
  alphanum: lettersRule(/^[^\p{L}\p{Nd}]|[^\p{L}\p{Nd}\p{M}\p{Join_C}]/u, /[^a-z\d]/i),
  digits: [
    /^([1-9]\d*)?$/,
    ([count]) =>
      format(
        (text) => /^\d+$/.test(text) && (!count || text.length === +count),
        { variant: count && 'count' },
        toAscii
      )
  ]
};

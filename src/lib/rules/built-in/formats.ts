import type { Test } from '../check.js';
import { textOf, toAscii } from '../../data/text.js';
import { isEmpty } from '../../data/values.js';
import { bare, taking, type BuiltIn, type BuiltIns } from './rule.js';

const EMAIL =
  /^(?!.{255}|\.|.*\.[.@])[^\s\p{C}"(),:;<>@[\\\]]{1,64}@((?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)\.)+\p{L}[\p{L}\p{M}\p{N}-]{1,62}(?<!-)$/su;
const IPV4 = /^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)(\.(?!$)|$)){4}$/;
// `URL` checks the rest, but Chromium's takes leading zeros in an IPv4 ending.
const IPV6_CHARACTERS = /^(?!.*(\.0\d|:0\d+\.))[\da-f:.]{2,45}$/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
// `URL` mends missing slashes and stray spaces, and takes quadratic time over a long host.
const URL_START = /^([^:]+):\/\/[^/?#\\]{1,999}([/?#]|$)/;

// Node 20's `URL.canParse` refuses hosts such as bücher.example once it has been optimized.
function hasHost(url: string): boolean {
  try {
    // Engines disagree about these characters, which no real host has.
    return /^[^%*"]+$/.test(new URL(url).host);
  } catch {
    return false;
  }
}

/** White space, and the invisible marks that come along with text copied from a contact or a page. */
const BLANK = '[\\s\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069]';
const SURROUNDINGS = /* @__PURE__ */ new RegExp(`^${BLANK}+|(?<!${BLANK})${BLANK}+$`, 'g');

/** A test of tidied text, which becomes the result. */
const format =
  (
    passes: (text: string) => boolean,
    variant?: string,
    tidy = (text: string) => text.replace(SURROUNDINGS, '')
  ): Test =>
  (value) => {
    const text = textOf(value);
    if (text === undefined) return isEmpty(value);
    const tidied = tidy(text);
    return isEmpty(text) || passes(tidied) ? { value: tidied } : { variant };
  };

/** A rule that looks for a character that does not belong, which never backtracks. */
const lettersRule = (stray: RegExp, strayInAscii: RegExp): BuiltIn =>
  taking(/^(ascii)?$/, ([ascii]) =>
    format((text) => !(ascii ? strayInAscii : stray).test(text), ascii)
  );

/** The rules for text of a known form. */
export const formats: BuiltIns = {
  email: bare(format((text) => EMAIL.test(text))),
  url: taking(/^([a-z][a-z\d+.-]*(,|$))*$/i, (schemes) => {
    const allowed = (schemes.join() || 'http,https').toLowerCase().split(',');
    return format(
      (text) =>
        allowed.includes(URL_START.exec(text)?.[1].toLowerCase() ?? '') &&
        !/[\s\p{Cc}]/u.test(text) &&
        hasHost(text)
    );
  }),
  ip: taking(/^[46]?$/, ([version]) =>
    format(
      (text) =>
        (version !== '6' && IPV4.test(text)) ||
        (version !== '4' && IPV6_CHARACTERS.test(text) && hasHost(`http://[${text}]`)),
      version && 'version'
    )
  ),
  uuid: bare(format((text) => UUID.test(text))),
  // Persian and Indic words have invisible joiners between their letters.
  alpha: lettersRule(/^\P{L}|[^\p{L}\p{M}\p{Join_C}]/u, /[^a-z]/i),
  alphanum: lettersRule(/^[^\p{L}\p{Nd}]|[^\p{L}\p{M}\p{Join_C}\p{Nd}]/u, /[^a-z\d]/i),
  digits: taking(/^\d*$/, ([count]) =>
    format(
      (text) => /^\d+$/.test(text) && (!count || text.length === +count),
      count && 'count',
      toAscii
    )
  )
};

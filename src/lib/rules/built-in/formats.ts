import type { Test } from '../check.js';
import { narrow, textOf, toAscii } from '../../data/text.js';
import { bare, ifFilled, taking, type BuiltIn, type BuiltIns } from './rule.js';

const EMAIL =
  /^(?!.{255}|\.|.*(\.[.@]|\p{DI}|\wー))[\p{L}\p{M}\w!#-'*+./=?^`{-~-]{1,64}@((?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)\.)+\p{L}[\p{L}\p{M}\d-]{1,62}(?<!-)$/su;
const IPV4 = /^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)(\.(?!$)|$)){4}$/;
// `URL` checks the rest, but Chromium's takes leading zeros in an IPv4 ending.
const IPV6_CHARACTERS = /^(?!.*(\.0\d|:0\d+\.))[\da-f:.]{2,45}$/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
// `URL` mends missing slashes and stray spaces, and takes quadratic time over a long host.
const URL_START = /^([^:]+):\/\/([^/?#\\]{1,999})([/?#]|$)/;
/** `URL` also takes hosts that cannot exist, and the second scheme of an address pasted after one. */
const HOST = /^(?!https?$)(\[.+\]|((?!-)[\w-]{1,63}(?<!-)(\.|$))+)$/i;
/** An empty port, and characters that `URL` would replace or drop, though the result keeps them. */
const MISTYPED_HOST = /:$|[。\uff00-\uffef\u00ad\u200b]/;

// Node 20's `URL.canParse` refuses hosts such as bücher.example once it has been optimized.
function hasHost(url: string): boolean {
  try {
    const { hostname } = new URL(url);
    // `URL` would make 0.0.0.42 of 42.
    return HOST.test(hostname) && (!IPV4.test(hostname) || url.includes(hostname));
  } catch {
    return false;
  }
}

/** White space, and the invisible marks that come along with text copied from a contact or a page. */
const BLANK = '[\\s\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069]';
const SURROUNDINGS = /* @__PURE__ */ new RegExp(`^${BLANK}+|(?<!${BLANK})${BLANK}+$`, 'g');

const strip = (text: string): string => text.replace(SURROUNDINGS, '');

/** An address with ASCII for the look-alikes that a phone's keyboard puts in its place. */
const tidyEmail = (text: string): string =>
  text.length > 999
    ? strip(text)
    : narrow(strip(text)).replace(/[。｡]/g, '.').replace(/[‘’]/g, "'");

/** Styled letters and ligatures fail. The vowel AM of Thai and Lao only seems to be one of them. */
const isEmail = (text: string): boolean =>
  EMAIL.test(text) &&
  text.split(/[ำຳ]/).every((part) => part.normalize('NFKC') === part.normalize());

/** A test of tidied text, which becomes the result. */
const format = (passes: (text: string) => boolean, variant?: string, tidy = strip): Test =>
  ifFilled((value) => {
    const text = textOf(value);
    if (text === undefined) return false;
    const tidied = tidy(text);
    return passes(tidied) ? { value: tidied } : { variant };
  });

/** A rule that looks for a character that does not belong, which never backtracks. */
const lettersRule = (stray: RegExp, strayInAscii: RegExp): BuiltIn =>
  taking(/^(ascii)?$/, ([ascii]) =>
    format((text) => !(ascii ? strayInAscii : stray).test(text), ascii)
  );

/** The rules for text of a known form. */
export const formats: BuiltIns = {
  email: bare(format(isEmail, undefined, tidyEmail)),
  url: taking(/^([a-z][a-z\d+.-]*(,|$))*$/i, (schemes) => {
    const allowed = (schemes.join() || 'http,https').toLowerCase().split(',');
    return format((text) => {
      const [, scheme = '', host] = URL_START.exec(text) ?? [];
      return (
        allowed.includes(scheme.toLowerCase()) &&
        !MISTYPED_HOST.test(host) &&
        !/[\s\p{Cc}]/u.test(text) &&
        hasHost(text)
      );
    });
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

import type { Bytes, Meter } from './body.js';
import { openText } from './charset.js';
import { parseKeepingDigits } from './json-numbers.js';
import { enforce, enforceNameLength, type Limits } from './limits.js';
import { Refusal } from './refusal.js';

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
/** One character takes at most this many bytes, as `\u00e9`. */
const LONGEST_ESCAPE = 6;

/** Measures JSON before it is parsed, since two bytes of it can become an object of sixty. */
export function meterJson(limits: Limits): Meter {
  let fields = 1;
  let depth = 0;
  let stringSize = 0;
  let inString = false;
  let isEscaped = false;
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (inString) {
        inString = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
        if (inString) stringSize++;
      } else if (byte === QUOTE) {
        inString = true;
        stringSize = 0;
      } else if (byte === COMMA) enforce(limits, 'fields', ++fields);
      else if (byte === COLON) enforceNameLength(stringSize / LONGEST_ESCAPE);
      // An empty list is one level below the name that holds it.
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) enforce(limits, 'depth', depth++);
      else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    }
  };
}

/** The value of a JSON body. */
export function parseJson(body: Bytes, charset?: string): unknown {
  const { bytes, decode } = openText(body, charset);
  const text = decode(bytes);
  try {
    return parseKeepingDigits(text);
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new Refusal('bad-json');
  }
}

import type { Bytes, Meter } from './body.js';
import { openText } from './charset.js';
import { enforce, type Limits } from './limits.js';
import { Refusal } from './refusal.js';

const [AMPERSAND, EQUALS, PERCENT, PLUS] = [0x26, 0x3d, 0x25, 0x2b];
const [SPACE, CR, LF] = [0x20, 0x0d, 0x0a];

/** Counts the fields of a form-encoded body. */
export function meterUrlencoded(limits: Limits): Meter {
  let fields = 1;
  return (chunk) => {
    for (let at = chunk.indexOf(AMPERSAND); at >= 0; at = chunk.indexOf(AMPERSAND, at + 1)) {
      enforce(limits, 'fields', ++fields);
    }
  };
}

function hexDigit(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x61 + 10 : NaN;
}

/**
 * Undoes the escapes in place. It gives the new length, and where each name and each value will end
 * once the bytes are text. A name with no `=` ends where its value does.
 */
function unescape(bytes: Bytes, isUtf8: boolean): { length: number; ends: number[] } {
  const ends: number[] = [];
  let length = 0;
  let characters = 0;
  function endPair(): void {
    if (ends.length % 2 === 0) ends.push(characters);
    ends.push(characters);
  }
  for (let at = 0; at < bytes.length; at++) {
    let byte = bytes[at];
    if (byte === AMPERSAND) endPair();
    else if (byte === EQUALS && ends.length % 2 === 0) ends.push(characters);
    else if (byte === PLUS) byte = SPACE;
    else if (byte === PERCENT) {
      const escaped = hexDigit(bytes[at + 1]) * 16 + hexDigit(bytes[at + 2]);
      if (escaped >= 0) {
        byte = escaped;
        at += 2;
      }
    }
    bytes[length++] = byte;
    // In UTF-8 only a letter's first byte counts, and one of four bytes makes a surrogate pair.
    characters += byte < 0x80 || !isUtf8 ? 1 : byte < 0xc0 ? 0 : byte < 0xf0 ? 1 : 2;
  }
  if (length) endPair();
  return { length, ends };
}

/** What a body is, by the start of what would be its first name, if it is not form-encoded. */
const OTHER_FORMATS = {
  JSON: /^\s*(\{|"\{|\[\s*[{"])/,
  'multipart/form-data': /^--.*\r?\n/,
  XML: /^\s*<[?a-z]/i,
  'an object that was turned into text': /^\[object \w+\]$/
};

/** Refuses a body that is in another format, which would pass for one field with an odd name. */
function refuseOtherFormats(firstName: string): void {
  for (const [format, start] of Object.entries(OTHER_FORMATS)) {
    if (start.test(firstName)) throw new Refusal('content-mismatch', format);
  }
}

/**
 * The names and values of a form-encoded body, which it overwrites. `URLSearchParams` would not do:
 * it reads only UTF-8, and silently turns any other letter into a replacement character.
 */
export function* parseUrlencoded(body: Bytes, charset?: string): Iterable<[string, string]> {
  const { bytes, decode } = openText(body, charset);
  // A form escapes its line breaks, so a bare one at the end only ends the file that held the body.
  const size = bytes.findLastIndex((byte) => byte !== CR && byte !== LF) + 1;
  const { length, ends } = unescape(bytes.subarray(0, size), decode.isUtf8);
  // Each call of a decoder is costly, so it is called once, and the text is cut up afterwards.
  const text = decode(bytes.subarray(0, length));
  // One by one, so that a large post's pairs are not all held at once.
  for (let index = 0, start = 0; index < ends.length; start = ends[index + 1] + 1, index += 2) {
    const name = text.slice(start, ends[index]);
    if (!index) refuseOtherFormats(name);
    yield [name, text.slice(ends[index] + 1, ends[index + 1])];
  }
}

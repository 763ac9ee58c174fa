import type { Bytes, Meter } from './body.js';
import { openText, type Decode } from './charset.js';
import { enforce, type Limits } from './limits.js';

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

/** Undoes the escapes in place. */
function unescape(bytes: Bytes, decode: Decode): string {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    const escaped = byte === PERCENT ? hexDigit(bytes[at + 1]) * 16 + hexDigit(bytes[at + 2]) : NaN;
    if (escaped >= 0) at += 2;
    bytes[length++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
  }
  return decode(bytes.subarray(0, length));
}

/**
 * The names and values of a form-encoded body, which it overwrites. `URLSearchParams` would not do:
 * it reads only UTF-8, and silently turns any other letter into a replacement character.
 */
export function parseUrlencoded(body: Bytes, charset?: string): [string, string][] {
  const { bytes, decode } = openText(body, charset);
  // A form escapes its line breaks, so a bare one at the end only ends the file that held the body.
  const size = bytes.findLastIndex((byte) => byte !== CR && byte !== LF) + 1;
  const entries: [string, string][] = [];
  for (let start = 0; start < size;) {
    const end = bytes.indexOf(AMPERSAND, start);
    const pair = bytes.subarray(start, end < 0 ? size : end);
    const equals = pair.indexOf(EQUALS);
    const nameEnd = equals < 0 ? pair.length : equals;
    entries.push([
      unescape(pair.subarray(0, nameEnd), decode),
      unescape(pair.subarray(nameEnd + 1), decode)
    ]);
    start += pair.length + 1;
  }
  return entries;
}

import type { Bytes, Meter } from './body.js';
import { openText } from './charset.js';
import { enforce, type Limits } from './limits.js';
import { readPart } from './part.js';
import { Refusal } from './refusal.js';

/** Room for a name and a file name. */
const LONGEST_HEADERS = 8192;

const [LINE_FEED, CARRIAGE_RETURN, DASH] = [0x0a, 0x0d, 0x2d];

/** Is given bytes one by one, and tells how many of a text, whose first byte is not repeated, they lack. */
function createFinder(text: string): (byte: number) => number {
  const pattern = new TextEncoder().encode(text);
  let matched = 0;
  return (byte) => {
    matched = byte === pattern[matched] ? matched + 1 : Number(byte === pattern[0]);
    return pattern.length - matched;
  };
}

/** Counts the parts of a multipart body, each of which ends at a boundary, and measures their headers. */
export function meterMultipart(limits: Limits, boundary: string): Meter {
  const delimiter = `\n--${boundary}`;
  const lacksOfDelimiter = createFinder(delimiter);
  const lacksOfBlankLine = createFinder('\n\r');
  let parts = 0;
  let inHeaders = true;
  let headerSize = 0;
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      const lacking = lacksOfDelimiter(chunk[at]);
      if (!lacking) {
        enforce(limits, 'fields', ++parts);
        inHeaders = true;
        headerSize = 0;
      }
      if (inHeaders) {
        if (++headerSize > LONGEST_HEADERS) throw new Refusal('limit-headers', LONGEST_HEADERS);
        inHeaders = lacksOfBlankLine(chunk[at]) > 0;
      } else if (lacking === delimiter.length) {
        // Most of an upload is passed over at the platform's speed.
        const lineEnd = chunk.indexOf(LINE_FEED, at);
        if (lineEnd < 0) return;
        at = lineEnd - 1;
      }
    }
  };
}

/** Where each delimiter's line begins, and where its boundary ends. */
function* findDelimiters(bytes: Bytes, boundary: string): Generator<[number, number]> {
  const mark = new TextEncoder().encode(`--${boundary}`);
  for (let line = 0, lineEnd = 0; lineEnd >= 0; line = lineEnd + 1) {
    let matched = 0;
    while (matched < mark.length && bytes[line + matched] === mark[matched]) matched++;
    if (matched === mark.length) yield [line, line + matched];
    lineEnd = bytes[line] === LINE_FEED ? line : bytes.indexOf(LINE_FEED, line);
  }
}

/**
 * The names and values of a multipart body. `Response.formData()` would not do: Node's refuses the
 * unquoted names that .NET sends, and silently replaces text that is not UTF-8.
 */
export function parseMultipart(
  body: Bytes,
  boundary: string,
  charset?: string
): [string, string | File][] {
  const { bytes, decode } = openText(body, charset);
  const entries: [string, string | File][] = [];
  let start: number | undefined;
  for (const [line, end] of findDelimiters(bytes, boundary)) {
    if (start !== undefined) {
      if (bytes[line - 2] !== CARRIAGE_RETURN) break;
      entries.push(readPart(bytes.subarray(start, line - 2), decode));
    }
    if (bytes[end] === DASH && bytes[end + 1] === DASH) return entries;
    start = end;
  }
  throw new Refusal('bad-multipart');
}

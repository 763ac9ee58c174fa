import type { Bytes, Meter } from './body.js';
import { openText } from './charset.js';
import { enforce, type Limits } from './limits.js';
import { Refusal } from './refusal.js';

/** Room for a name and a file name. The platform's parser is slow over long headers. */
const LONGEST_HEADERS = 8192;

const LINE_FEED = 0x0a;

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

/** The parts of a multipart body. */
export async function parseMultipart(
  body: Bytes,
  boundary: string,
  charset?: string
): Promise<FormData> {
  const headers = { 'content-type': `multipart/form-data; boundary="${boundary}"` };
  const { bytes } = openText(body, charset);
  const data = await new Response(bytes, { headers }).formData().catch(() => {
    throw new Refusal('bad-multipart');
  });
  // The platform reads all text as UTF-8, and puts this character in place of what is not.
  const isReplaced = [...data]
    .flat()
    .some((text) => typeof text === 'string' && text.includes('\ufffd'));
  const lacksOfMark = createFinder('\ufffd');
  if (isReplaced && bytes.every(lacksOfMark)) throw new Refusal('bad-text', 'UTF-8');
  return data;
}

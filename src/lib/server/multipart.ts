import type { Bytes, Meter } from './body.js';
import { openText } from './charset.js';
import { enforce, type Limits } from './limits.js';
import { Refusal } from './refusal.js';

/** Room for a name and a file name. The platform's parser is slow over long headers. */
const LONGEST_HEADERS = 8192;

/** Is given bytes one by one, and tells where they end in a text whose first byte is not repeated. */
function createFinder(text: string): (byte: number) => boolean {
  const pattern = new TextEncoder().encode(text);
  let matched = 0;
  return (byte) => {
    matched = byte === pattern[matched] ? matched + 1 : Number(byte === pattern[0]);
    return matched === pattern.length;
  };
}

/** Counts the parts of a multipart body, each of which ends at a boundary, and measures their headers. */
export function meterMultipart(limits: Limits, boundary: string): Meter {
  const endsBoundary = createFinder(`\n--${boundary}`);
  const endsBlankLine = createFinder('\n\r');
  let parts = 0;
  let inHeaders = true;
  let headerSize = 0;
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      if (endsBoundary(chunk[at])) {
        enforce(limits, 'fields', ++parts);
        inHeaders = true;
        headerSize = 0;
      }
      if (!inHeaders) continue;
      if (++headerSize > LONGEST_HEADERS) throw new Refusal('limit-headers', LONGEST_HEADERS);
      inHeaders = !endsBlankLine(chunk[at]);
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
  if (isReplaced && !bytes.some(createFinder('\ufffd'))) throw new Refusal('bad-text', 'UTF-8');
  return data;
}

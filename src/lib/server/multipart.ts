import type { Bytes, Meter } from './body.js';
import { openText } from './charset.js';
import { enforce, type Limits } from './limits.js';
import { Refusal } from './refusal.js';

/** Counts a pattern whose first byte occurs only once in it, also where it spans two pieces. */
function createCounter(text: string): (chunk: Uint8Array) => number {
  const pattern = new TextEncoder().encode(text);
  let matched = 0;
  let count = 0;
  return (chunk) => {
    for (let at = 0; at < chunk.length; at++) {
      if (chunk[at] === pattern[matched]) matched++;
      else matched = chunk[at] === pattern[0] ? 1 : 0;
      if (matched === pattern.length) {
        count++;
        matched = 0;
      }
    }
    return count;
  };
}

/** Counts the parts of a multipart body: each ends with a line that starts with the boundary. */
export function meterMultipart(limits: Limits, boundary: string): Meter {
  const countParts = createCounter(`\n--${boundary}`);
  return (chunk) => enforce(limits, 'fields', countParts(chunk));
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
  if (isReplaced && !createCounter('\ufffd')(bytes)) throw new Refusal('bad-text', 'UTF-8');
  return data;
}

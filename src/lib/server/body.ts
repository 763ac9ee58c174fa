import { enforce, type Limits } from './limits.js';
import { Refusal } from './refusal.js';

/** The bytes of a body. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Looks at each piece of a body as it arrives, and throws a refusal once it is past a limit. */
export type Meter = (chunk: Uint8Array) => void;

function toRefusal(cause: unknown): never {
  // SvelteKit's Node adapter ends the stream in this way at its own limit, BODY_SIZE_LIMIT.
  const isTooLarge = (cause as { status?: unknown } | undefined)?.status === 413;
  throw new Refusal(isTooLarge ? 'limit-host' : 'body-aborted');
}

/** Reads a request's body, and no further than the first piece that is past a limit. */
export async function readBody(request: Request, limits: Limits, meter: Meter): Promise<Bytes> {
  const { body, bodyUsed, headers } = request;
  if (bodyUsed || body?.locked) throw new Refusal('body-used');
  enforce(limits, 'bytes', Number(headers.get('content-length')));
  let bytes = new Uint8Array();
  if (!body) return bytes;

  let size = 0;
  const reader = body.getReader();
  try {
    for (;;) {
      const { done, value: chunk } = await reader.read().catch(toRefusal);
      if (done) return bytes.subarray(0, size);
      const end = size + chunk.length;
      enforce(limits, 'bytes', end);
      meter(chunk);
      // One growing buffer, since a list of pieces costs far more than their bytes if they are tiny.
      if (end > bytes.length) {
        const larger = new Uint8Array(Math.min(Math.max(end, size * 2), limits.bytes));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(chunk, size);
      size = end;
    }
  } catch (cause) {
    // Cancelling would make Node adapters close the connection before the refusal is sent.
    reader.releaseLock();
    throw cause;
  }
}

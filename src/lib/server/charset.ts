import type { Bytes } from './body.js';
import { Refusal } from './refusal.js';

/** Turns bytes into text, and refuses those that are not text in its character set. */
export interface Decode {
  (bytes: Uint8Array): string;
  /** In any other character set that can be read, each byte is one character. */
  isUtf8: boolean;
}

/** In these, every byte below 128 is ASCII, which the meters and the parsers rely on. */
const READABLE = /^(utf-8|windows-\d+|iso-8859-\d+|koi8-.)$/;

function createDecoder(charset: string): TextDecoder | undefined {
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    return undefined;
  }
}

/** The decoder of a character set. It refuses one that cannot be read. */
export function decoderFor(charset: string): Decode {
  const decoder = createDecoder(charset);
  if (!decoder || !READABLE.test(decoder.encoding)) throw new Refusal('charset', charset);
  const { encoding } = decoder;
  const isUtf8 = encoding === 'utf-8';
  function decode(bytes: Uint8Array): string {
    try {
      // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
      return isUtf8 ? decoder!.decode(bytes) : decoder!.decode(bytes, { stream: true });
    } catch {
      throw new Refusal('bad-text', encoding.toUpperCase());
    }
  }
  return Object.assign(decode, { isUtf8 });
}

/** A body without its byte-order mark, and the decoder that the mark or else the header names. */
export function openText(body: Bytes, charset = 'utf-8'): { bytes: Bytes; decode: Decode } {
  const [first, second, third] = body;
  if (first === 0 || second === 0 || (first >= 0xfe && first + second === 0xfe + 0xff)) {
    throw new Refusal('charset', 'UTF-16');
  }
  const hasMark = first === 0xef && second === 0xbb && third === 0xbf;
  return {
    bytes: hasMark ? body.subarray(3) : body,
    decode: decoderFor(hasMark ? 'utf-8' : charset)
  };
}

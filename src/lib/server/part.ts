import type { Bytes } from './body.js';
import { decoderFor, type Decode } from './charset.js';
import { parametersOf } from './parameters.js';
import { Refusal } from './refusal.js';

const [CR, LF] = [0x0d, 0x0a];

/** Browsers write a quote or a line break in a name as `%22`, and other software a quote as `\"`. */
const unescape = (name: string): string =>
  name.replaceAll('\\"', '"').replace(/%(22|0a|0d)/gi, decodeURIComponent);

function fileNameIn(disposition: Map<string, string>): string | undefined {
  const encoded = /^utf-8'[^']*'(.*)/i.exec(disposition.get('filename*') ?? '')?.[1];
  const plain = disposition.get('filename');
  try {
    return encoded === undefined ? plain && unescape(plain) : decodeURIComponent(encoded);
  } catch {
    throw new Refusal('bad-multipart');
  }
}

/** The name and value of one part of a multipart body, given all that follows its boundary. */
export function readPart(part: Bytes, decode: Decode): [string, string | File] {
  const blank = part.findIndex((byte, at) => byte === LF && part[at + 1] === CR);
  if (blank < 0 || part[blank + 2] !== LF) throw new Refusal('bad-multipart');
  const headers = decode(part.subarray(0, blank));
  const header = (name: string): string =>
    new RegExp(`\\n${name}:([^\\n]*)`, 'i').exec(headers)?.[1].trim() ?? '';

  const disposition = parametersOf(header('content-disposition'));
  const name = disposition.get('name');
  const isAsItIs = /^([78]bit|binary|)$/i.test(header('content-transfer-encoding'));
  if (name === undefined || !/^[ \t]*\r\n/.test(headers) || !isAsItIs)
    throw new Refusal('bad-multipart');

  const content = part.subarray(blank + 3);
  const type = header('content-type');
  const fileName = fileNameIn(disposition);
  if (fileName !== undefined)
    return [unescape(name), new File([content], fileName, { type: type || 'text/plain' })];
  const charset = parametersOf(type).get('charset');
  return [unescape(name), (charset ? decoderFor(charset) : decode)(content)];
}

export const URLENCODED = 'application/x-www-form-urlencoded';
export const JSON_TYPE = 'application/json';
export const MULTIPART = 'multipart/form-data; boundary=XyZ';

/** A POST request with this body. Without a type, the body brings its own. */
export const postOf = (body, type?, headers = {}) =>
  new Request('http://localhost/', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: type ? { 'content-type': type, ...headers } : headers
  } as RequestInit);

/** Form data from pairs of a name and a value. */
export function formDataOf(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** One part of a body of the type `MULTIPART`. */
export const part = (name, content, more = '') =>
  `--XyZ\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${content}\r\n`;

/** The bytes of a string whose characters each stand for one. */
export const bytesOf = (text) => Uint8Array.from(text, (byte: string) => byte.charCodeAt(0));

/** A stream of bytes in pieces of one size. */
export function inPieces(bytes, size) {
  let at = 0;
  return new ReadableStream({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.slice(at, (at += size))) : stream.close()
  });
}

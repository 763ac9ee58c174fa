import { isContainer } from '../data/values.js';
import { readBody } from './body.js';
import { meterJson, parseJson } from './json.js';
import { enforce, type Limits } from './limits.js';
import { meterMultipart, parseMultipart } from './multipart.js';
import { parametersOf } from './parameters.js';
import { Refusal } from './refusal.js';
import { meterUrlencoded, parseUrlencoded } from './urlencoded.js';

/** Names and values, in the order in which they were posted. */
export type Entries = Iterable<[string, unknown]>;

/** Unlike `instanceof`, this knows the classes of another realm or of a polyfill. */
const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function entriesOf(data: unknown): Entries {
  if (/^(FormData|URLSearchParams)$/.test(classOf(data))) return data as FormData;
  if (isContainer(data) && !Array.isArray(data)) return Object.entries(data);
  throw new Refusal('bad-source');
}

function readQuery(url: string, limits: Limits): Entries {
  const query = new TextEncoder().encode(new URL(url).search.slice(1));
  enforce(limits, 'bytes', query.length);
  meterUrlencoded(limits)(query);
  return parseUrlencoded(query);
}

async function readRequest(request: Request, limits: Limits): Promise<Entries> {
  if (/^(GET|HEAD)$/.test(request.method)) return readQuery(request.url, limits);

  const encoding = request.headers.get('content-encoding');
  if (encoding && !/^identity$/i.test(encoding)) throw new Refusal('content-encoding', encoding);
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';')[0].trim().toLowerCase();
  const parameters = parametersOf(contentType);
  const charset = parameters.get('charset') || undefined;

  if (type === 'application/x-www-form-urlencoded') {
    return parseUrlencoded(await readBody(request, limits, meterUrlencoded(limits)), charset);
  }
  if (/^application\/(.+\+)?json$/.test(type)) {
    return entriesOf(parseJson(await readBody(request, limits, meterJson(limits)), charset));
  }
  if (type === 'multipart/form-data') {
    const boundary = parameters.get('boundary') ?? '';
    if (!/^[ !#-[\]-~]{1,200}$/.test(boundary)) throw new Refusal('bad-multipart');
    const body = await readBody(request, limits, meterMultipart(limits, boundary));
    return parseMultipart(body, boundary, charset);
  }
  if (!type && !request.body) return [];
  throw new Refusal('content-type', type);
}

/** The names and values of whatever `parseForm` was given. */
export async function readEntries(source: unknown, limits: Limits): Promise<Entries> {
  const isRequest = source instanceof Request || classOf(source) === 'Request';
  return isRequest ? readRequest(source as Request, limits) : entriesOf(source);
}

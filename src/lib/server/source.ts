import { isRecord } from '../data/values.js';
import type { SchemaCall } from '../rules/schema-fields.js';
import { readBody } from './body.js';
import { meterJson, parseJson } from './json.js';
import { enforce, type Limits } from './limits.js';
import { meterMultipart, parseMultipart } from './multipart.js';
import { parametersOf } from './parameters.js';
import { Refusal } from './refusal.js';
import { meterUrlencoded, parseUrlencoded } from './urlencoded.js';

/** Names and values, in the order in which they were posted. */
export type Entries = Iterable<[string, unknown]> & Pick<SchemaCall, 'source'>;

/** Unlike `instanceof`, this knows the classes of another realm or of a polyfill. */
const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function entriesOf(data: unknown, source: Entries['source'] = 'object'): Entries {
  if (/^(FormData|URLSearchParams)$/.test(classOf(data))) return data as FormData;
  if (isRecord(data)) return Object.assign(Object.entries(data), { source });
  throw new Refusal('bad-source');
}

function readQuery({ search }: URL, limits: Limits): Entries {
  const query = new TextEncoder().encode(search.slice(1));
  enforce(limits, 'bytes', query.length);
  meterUrlencoded(limits)(query);
  return parseUrlencoded(query);
}

async function readPost(request: Request, limits: Limits): Promise<Entries> {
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
    return entriesOf(
      parseJson(await readBody(request, limits, meterJson(limits)), charset),
      'json'
    );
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

const isRequest = (value: unknown): value is Request =>
  value instanceof Request || classOf(value) === 'Request';

/** The names and values of whatever `parseForm` was given. */
export async function readEntries(source: unknown, limits: Limits): Promise<Entries> {
  if (classOf(source) === 'URL') return readQuery(source as URL, limits);
  // SvelteKit's events hold the request. Only a read of their `url` makes a `load` depend on it.
  const event = (source ?? {}) as { request?: unknown; url?: unknown; route?: unknown };
  const request = isRequest(event.request) ? event.request : isRequest(source) && source;
  if (request && !/^(GET|HEAD)$/.test(request.method)) return readPost(request, limits);
  if ((request || event.route) && classOf(event.url) === 'URL')
    return readQuery(event.url as URL, limits);
  return request ? readQuery(new URL(request.url), limits) : entriesOf(source);
}

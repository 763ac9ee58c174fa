import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import ts from 'typescript';

const POLICY = "default-src 'self'";
const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

function bundle(): string {
  const folder = mkdtempSync(join(tmpdir(), 'formwell-'));
  try {
    execFileSync(process.execPath, ['scripts/bundle-element.js', folder]);
    return readFileSync(join(folder, 'element.js'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A module of the package, with its types stripped and nothing bundled, as in `dist`. */
const moduleOf = (path: string): string =>
  ts.transpile(read(`../../../src/lib/${path}.ts`), { target: 99, module: 99 });

/** Serves the static page under a strict content security policy. */
export async function serve() {
  const files: Record<string, [type: string, body: string]> = {
    '/': ['text/html', read('index.html')],
    '/results': ['text/html', '<!doctype html><title>Results</title>'],
    '/icon.svg': ['image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
    '/page.js': ['text/javascript', read('page.js')],
    '/formwell/element.js': ['text/javascript', bundle()]
  };
  const server = createServer(async (request, response) => {
    const [path] = request.url!.split('?');
    const module = /^\/formwell\/((locales|rules|data)\/[\w-]+)\.js$/.exec(path)?.[1];
    let [type, body] = module ? ['text/javascript', moduleOf(module)] : (files[path] ?? []);
    let status = body ? 200 : 404;
    if (path === '/accounts') {
      const used = (await text(request)).includes('used%40example.com');
      [status, type] = [used ? 400 : 200, 'application/json'];
      body = JSON.stringify(used ? { errors: { email: 'Already in use' } } : {});
    }
    response.writeHead(status, {
      'content-type': `${type ?? 'text/plain'}; charset=utf-8`,
      'content-security-policy': POLICY
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    }
  };
}

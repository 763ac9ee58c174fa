// Measures parseForm. Run it with `npm run bench:server`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseForm } from 'formwell/server';
import { bodyOf, order, orderOf, postOf, URLENCODED } from './src/order.js';
import { cpuMs, printTable, QUICK, round, ROUNDS, time } from './src/timing.js';

const MIB = 1024 ** 2;

/** Runs one of `jobs` in a process of its own, with a heap of 256 MiB. */
function inChild(job, argument, flags = []) {
  const script = [fileURLToPath(import.meta.url), job, argument];
  return JSON.parse(
    execFileSync(process.execPath, ['--max-old-space-size=256', ...flags, ...script])
  );
}

const PART = '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n';
/** Bodies with no end: the content type, the start, what repeats, and any further headers. */
const ENDLESS = {
  'One endless value': [URLENCODED, 'name=', 'x'],
  'Endless fields': [URLENCODED, '', 'a=1&'],
  'An endless JSON list': ['application/json', '{"rows":[', '{},'],
  'Endless JSON nesting': ['application/json', '{"rows":', '['],
  'Endless parts': ['multipart/form-data; boundary=x', '', PART],
  'An endless upload': [
    'multipart/form-data; boundary=x',
    PART.replace('"a"', '"a"; filename="a"'),
    'x'
  ],
  'A declared length of 1 GiB': [URLENCODED, 'name=', 'x', { 'content-length': `${1024 * MIB}` }]
};

const jobs = {
  /** The bytes that one call allocates. The young generation is so large that nothing is collected. */
  async allocation(rows) {
    const body = bodyOf(orderOf(+rows));
    for (let warm = 0; warm < 5 + 20_000 / rows; warm++) await parseForm(postOf(body), order);
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    await parseForm(postOf(body), order);
    return process.memoryUsage().heapUsed - before;
  },

  async refusal(name) {
    const [type, first, repeated, headers] = ENDLESS[name];
    const piece = Buffer.from(repeated.repeat(65_536 / repeated.length));
    let sent = 0;
    function pull(stream) {
      const next = sent || !first ? piece : Buffer.from(first);
      sent += next.length;
      stream.enqueue(next);
    }
    const request = postOf(new ReadableStream({ pull }, { highWaterMark: 0 }), type, headers);
    const start = cpuMs();
    const { status, issues } = await parseForm(request, order);
    const ms = cpuMs() - start;
    return [
      status,
      issues[0].rule,
      round(sent / MIB),
      round(ms),
      round(process.resourceUsage().maxRSS / 1024)
    ];
  }
};

async function compare() {
  // Only here, so that the peers weigh on no child's memory.
  const { contenders } = await import('./src/order-peers.js');
  const rows = [];
  const gist = (result) => (Array.isArray(result) ? result.length : result);
  for (const [name, values] of [
    ['7 fields', orderOf(1)],
    ['205 fields', orderOf(100)],
    ['205 fields, 100 wrong', orderOf(100, 0)]
  ]) {
    for (const kind of ['Request', 'FormData']) {
      const calls = [];
      for (const { bodyOf, parse } of Object.values(contenders)) {
        const body = bodyOf(values);
        const data = await postOf(body).formData();
        calls.push(() => parse(kind === 'Request' ? postOf(body) : data));
      }
      const [ours, ...theirs] = await Promise.all(calls.map((call) => call()));
      for (const result of theirs) assert.deepEqual(gist(result), gist(ours));
      const times = await time(calls);
      const zod = times[Object.keys(contenders).indexOf('Zod')];
      rows.push([name, kind, ...times.map((ms) => round(ms * 1000)), round(times[0] / zod)]);
    }
  }
  const heads = ['Post', 'From', ...Object.keys(contenders), 'parseForm ÷ Zod'];
  printTable('One post, in microseconds', heads, rows);
}

async function scale() {
  const sizes = QUICK ? [900] : [90, 900, 9000];
  const bodies = sizes.map((size) => bodyOf(orderOf(size)));
  assert.equal((await parseForm(postOf(bodies.at(-1)), order)).values.rows.length, sizes.at(-1));
  const times = await time(bodies.map((body) => () => parseForm(postOf(body), order)));
  const rows = sizes.map((size, index) => {
    const bytes = inChild('allocation', size, [
      '--expose-gc',
      '--min-semi-space-size=128',
      '--max-semi-space-size=128'
    ]);
    return [size, times[index], (times[index] * 1000) / size, bytes / MIB, bytes / 1024 / size].map(
      round
    );
  });
  printTable(
    'More rows, with wildcards and `distinct`',
    ['Rows', 'ms', 'µs a row', 'MiB allocated', 'KiB a row'],
    rows
  );
}

const [job, argument] = process.argv.slice(2).filter((word) => word !== '--quick');
if (job) {
  assert(Object.hasOwn(jobs, job), 'Usage: node server.mjs [--quick]');
  console.log(JSON.stringify(await jobs[job](argument)));
} else {
  await compare();
  await (await import('./src/zod-schema.js')).compareOnSchema();
  await scale();
  printTable(
    'Refusals, under a heap of 256 MiB',
    ['Body', 'Status', 'Limit', 'MiB read', 'ms', 'Peak MiB of the process'],
    Object.keys(ENDLESS)
      .slice(0, QUICK ? 1 : undefined)
      .map((name) => [name, ...inChild('refusal', name)])
  );
  console.log(`\nTimes are CPU time: medians of ${ROUNDS} rounds, and one cold run for a refusal.`);
  console.log(
    `Node ${process.version}, ${cpus()[0].model}, load average ${loadavg()[1].toFixed(1)}.`
  );
}

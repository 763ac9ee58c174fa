// Measures parseForm. Run it with `npm run bench:server`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineForm } from 'formwell';
import { parseForm } from 'formwell/server';
import * as v from 'valibot';
import { z } from 'zod';

const ROUNDS = 9;
const ROUND_MS = 100;
const MIB = 1024 ** 2;
const URLENCODED = 'application/x-www-form-urlencoded';

const postOf = (body, type = URLENCODED, headers = {}) =>
  new Request('http://localhost/', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'content-type': type, ...headers }
  });

// The same order form in each library.

const order = defineForm({
  rules: {
    name: 'required|maxlen:80',
    email: 'required|email',
    age: 'required|integer|min:18',
    plan: 'required|in:solo,team',
    terms: 'boolean|required',
    'rows.*.sku': 'required|maxlen:20|distinct',
    'rows.*.qty': 'required|integer|between:1,99'
  }
});

const hasDistinctSkus = (rows) => new Set(rows.map(({ sku }) => sku)).size === rows.length;

const zodOrder = z.object({
  name: z.string().min(1).max(80),
  email: z.email(),
  age: z.coerce.number().int().min(18),
  plan: z.enum(['solo', 'team']),
  terms: z.literal('on').transform(Boolean),
  rows: z
    .array(
      z.object({ sku: z.string().min(1).max(20), qty: z.coerce.number().int().min(1).max(99) })
    )
    .refine(hasDistinctSkus)
});

const text = (most) => v.pipe(v.string(), v.minLength(1), v.maxLength(most));
const integer = (...bounds) => v.pipe(v.string(), v.transform(Number), v.integer(), ...bounds);
const valibotOrder = v.object({
  name: text(80),
  email: v.pipe(v.string(), v.email()),
  age: integer(v.minValue(18)),
  plan: v.picklist(['solo', 'team']),
  terms: v.pipe(v.literal('on'), v.transform(Boolean)),
  rows: v.pipe(
    v.array(v.object({ sku: text(20), qty: integer(v.minValue(1), v.maxValue(99)) })),
    v.check(hasDistinctSkus)
  )
});

/** The least that a schema needs to read form data: no limits, no brackets, no repeated names. */
function nest(data) {
  const values = {};
  for (const [name, value] of data) {
    const keys = name.split('.');
    let parent = values;
    for (let at = 1; at < keys.length; at++)
      parent = parent[keys[at - 1]] ??= isNaN(keys[at]) ? {} : [];
    parent[keys.at(-1)] = value;
  }
  return values;
}

const read = async (source) => nest(source instanceof Request ? await source.formData() : source);

/** Each gives the values of a valid post, and the messages of an invalid one. */
const contenders = {
  async parseForm(source) {
    const { valid, values, issues } = await parseForm(source, order);
    return valid ? values : issues.map(({ message }) => message);
  },
  async Zod(source) {
    const { success, data, error } = zodOrder.safeParse(await read(source));
    return success ? data : error.issues.map(({ message }) => message);
  },
  async Valibot(source) {
    const { success, output, issues } = v.safeParse(valibotOrder, await read(source));
    return success ? output : issues.map(({ message }) => message);
  }
};

function bodyOf(rows, qty = 3) {
  const data = new URLSearchParams(
    'name=Sample&email=sample@example.com&age=30&plan=team&terms=on'
  );
  for (let row = 0; row < rows; row++) {
    data.append(`rows.${row}.sku`, `SKU-${row}`);
    data.append(`rows.${row}.qty`, qty);
  }
  return `${data}`;
}

// Measuring.

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median CPU time of one call of each function, in milliseconds. They take turns. */
async function time(calls) {
  const samples = calls.map(() => []);
  for (let round = -2; round < ROUNDS; round++) {
    for (const [index, call] of calls.entries()) {
      const start = cpuMs();
      let count = 0;
      for (let batch = 1; cpuMs() - start < ROUND_MS; batch = Math.ceil(count / 4)) {
        for (let left = batch; left--; count++) await call();
      }
      if (round >= 0) samples[index].push((cpuMs() - start) / count);
    }
  }
  return samples.map((times) => times.sort((a, b) => a - b)[ROUNDS >> 1]);
}

/** Runs one of `jobs` in a process of its own, with a heap of 256 MiB. */
function inChild(job, argument, flags = []) {
  const script = [fileURLToPath(import.meta.url), job, argument];
  return JSON.parse(
    execFileSync(process.execPath, ['--max-old-space-size=256', ...flags, ...script])
  );
}

function printTable(title, heads, rows) {
  console.log(`\n### ${title}\n`);
  for (const cells of [heads, heads.map(() => '---'), ...rows])
    console.log(`| ${cells.join(' | ')} |`);
}

const round = (number) => +number.toPrecision(3);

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
    const body = bodyOf(+rows);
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
  const rows = [];
  for (const [name, body] of [
    ['7 fields', bodyOf(1)],
    ['205 fields', bodyOf(100)],
    ['205 fields, 100 wrong', bodyOf(100, 0)]
  ]) {
    const data = await postOf(body).formData();
    for (const [kind, source] of [
      ['Request', () => postOf(body)],
      ['FormData', () => data]
    ]) {
      const calls = Object.values(contenders).map((parse) => () => parse(source()));
      const [ours, ...theirs] = await Promise.all(calls.map((call) => call()));
      const gist = (result) => (Array.isArray(result) ? result.length : result);
      for (const result of theirs) assert.deepEqual(gist(result), gist(ours));
      rows.push([name, kind, ...(await time(calls)).map((ms) => round(ms * 1000))]);
    }
  }
  printTable('One post, in microseconds', ['Post', 'From', ...Object.keys(contenders)], rows);
}

async function scale() {
  const sizes = [90, 900, 9000];
  const bodies = sizes.map((size) => bodyOf(size));
  assert.equal((await contenders.parseForm(postOf(bodies[2]))).rows.length, sizes[2]);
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

const [job, argument] = process.argv.slice(2);
if (job) {
  assert(Object.hasOwn(jobs, job), 'Usage: node server.mjs');
  console.log(JSON.stringify(await jobs[job](argument)));
} else {
  await compare();
  await scale();
  printTable(
    'Refusals, under a heap of 256 MiB',
    ['Body', 'Status', 'Limit', 'MiB read', 'ms', 'Peak MiB of the process'],
    Object.keys(ENDLESS).map((name) => [name, ...inChild('refusal', name)])
  );
  console.log(`\nTimes are CPU time: medians of ${ROUNDS} rounds, and one cold run for a refusal.`);
  console.log(
    `Node ${process.version}, ${cpus()[0].model}, load average ${loadavg()[1].toFixed(1)}.`
  );
}

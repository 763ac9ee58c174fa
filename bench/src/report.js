const METRICS = {
  mount: 'Mount (ms)',
  keystroke: 'Keystroke (µs per edit)',
  submit: 'Submit (ms)',
  append: 'Append a row (µs)',
  heap: 'JS heap over bare (KiB)'
};
const TIMED = ['mount', 'mountCpu', 'keystroke', 'keystrokeCpu', 'submit', 'append'];

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function printTable(rows) {
  const widths = rows[0].map((_, i) => Math.max(3, ...rows.map((row) => row[i].length)));
  const line = (row) =>
    `| ${row.map((text, i) => text[i ? 'padStart' : 'padEnd'](widths[i])).join(' | ')} |`;
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i ? ':' : '-'));
  console.log([rows[0], rule, ...rows.slice(1)].map(line).join('\n') + '\n');
}

/** A figure with as many decimals as are worth reading. */
export const format = (n) =>
  n.toLocaleString('en', { maximumFractionDigits: n < 1 ? 2 : n < 100 ? 1 : 0 });

/**
 * Each cell's medians over its warm rounds.
 * @param {import('./measure.js').Cell[]} cells
 */
export function summarise(cells) {
  return cells.map(({ name, size, samples: [cold, ...warm], stopped }) => {
    const bare = cells.find((cell) => cell.name === 'bare' && cell.size === size).samples[0];
    const medians = TIMED.map((metric) => [
      metric,
      median(warm.flatMap((sample) => sample[metric] ?? []))
    ]);
    return {
      name,
      size,
      stopped,
      ...Object.fromEntries(medians),
      heap: cold.heap - bare.heap,
      cold,
      warm
    };
  });
}

/** Prints a Markdown table for each metric, and one of the bundles. */
export function printReport({ results, bundles, rounds }) {
  const sizes = [...new Set(results.map(({ size }) => size))];
  const byName = [...new Set(results.map(({ name }) => name))].map((name) =>
    results.filter((result) => result.name === name)
  );
  for (const [metric, title] of Object.entries(METRICS)) {
    function text({ [metric]: value, [`${metric}Cpu`]: cpu, stopped, warm }) {
      if (stopped === 'FAILED' || Number.isNaN(value)) return stopped ?? '-';
      const few = metric !== 'heap' && (stopped || warm.length < rounds);
      return format(value) + (cpu ? ` (${format(cpu)})` : '') + (few ? '*' : '');
    }
    const rows = byName.filter((row) => metric !== 'append' || row.some(({ append }) => append));
    if (!rows.length) continue;
    printTable([
      [title, ...sizes.map((size) => `N=${size}`)],
      ...rows.map((row) => [row[0].name, ...row.map(text)])
    ]);
  }
  printTable([
    ['Sign-up form over bare (min+gzip bytes)', 'svelte bundled', 'svelte external'],
    ...bundles.map(({ name, bundled, external }) => [name, format(bundled), format(external)])
  ]);
}

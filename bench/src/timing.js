// What the server's benchmarks share. With `--quick` they only show that they still run.
export const QUICK = process.argv.includes('--quick');
export const ROUNDS = QUICK ? 1 : 9;
const WARM_ROUNDS = QUICK ? 0 : 2;
const ROUND_MS = QUICK ? 1 : 100;

export function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median CPU time of one call of each function, in milliseconds. They take turns. */
export async function time(calls) {
  const samples = calls.map(() => []);
  for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
    for (const [index, call] of calls.entries()) {
      const start = cpuMs();
      let count = 0;
      for (let batch = 1; !count || cpuMs() - start < ROUND_MS; batch = Math.ceil(count / 4)) {
        for (let left = batch; left--; count++) await call();
      }
      if (round >= 0) samples[index].push((cpuMs() - start) / count);
    }
  }
  return samples.map((times) => times.sort((a, b) => a - b)[ROUNDS >> 1]);
}

export function printTable(title, heads, rows) {
  console.log(`\n### ${title}\n`);
  for (const cells of [heads, heads.map(() => '---'), ...rows])
    console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
}

export const round = (number) => +number.toPrecision(3);

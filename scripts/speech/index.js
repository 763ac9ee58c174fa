// Prints what the Orca screen reader says on tours of the demo, for a person to read. Speech varies
// between runs, so nothing is asserted. Linux only.
//
//   npm run speech -- [chromium] [firefox] [tour…]
//
// It starts the demo itself, unless ORIGIN names one that is running. ORCA_LOG names a file for
// Orca's reasons, and SPEECH_DISPLAY an X display, such as :61.
import { createServer } from 'vite';
import { startDesktop } from './desktop.js';
import { startListener } from './listener.js';
import { tours } from './tours.js';

const BROWSERS = ['chromium', 'firefox'];
const TOURS = Object.keys(tours);

const words = process.argv.slice(2);
const unknown = words.find((word) => ![...BROWSERS, ...TOURS].includes(word));
if (unknown) {
  console.error(`"${unknown}" is none of: ${[...BROWSERS, ...TOURS].join(', ')}.`);
  process.exit(1);
}

/** Those that the command names, or else all. */
function chosen(all) {
  const named = all.filter((name) => words.includes(name));
  return named.length ? named : all;
}

async function walk(listener, origin, { path, steps }) {
  await listener.open(new URL(path, origin).href);
  for (const step of steps) {
    const [[kind, what]] = Object.entries(step);
    const said = await listener.take(step);
    const act = `${kind} ${kind === 'type' ? JSON.stringify(what) : what}`;
    console.log(`${act.padEnd(32)} → ${said.join(' | ') || '(silence)'}`);
  }
}

const desktop = await startDesktop();
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
process.once('exit', desktop.stop);

const demo = process.env.ORIGIN ? undefined : await (await createServer()).listen();
const origin = process.env.ORIGIN ?? demo.resolvedUrls.local[0];
for (const browser of chosen(BROWSERS)) {
  const listener = await startListener(browser, desktop);
  for (const name of chosen(TOURS)) {
    console.log(`\n## ${name}, in ${browser}: ${tours[name].about}`);
    await walk(listener, origin, tours[name]);
  }
  await listener.close();
}
process.exit();

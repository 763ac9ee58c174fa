// A private X desktop, on which Orca listens.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PACKAGES = 'orca xvfb xdotool openbox dbus at-spi2-core';
const CUSTOMIZATIONS = 'orca-customizations.py';

/** Starts the desktop. `env` puts a program on it, and `spoken()` gives every line said so far. */
export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'formwell-speech-'));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    TRANSCRIPT: join(home, 'transcript')
  };
  const programs = [];
  let complaints = '';
  const spoken = () => readFileSync(env.TRANSCRIPT, 'utf8').split('\n').filter(Boolean);

  async function start(command, ...args) {
    const program = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
    program.stderr.on('data', (text) => (complaints += text));
    await once(program, 'spawn').catch(() => {
      throw new Error(`${command} is not installed. On Debian: apt install ${PACKAGES}`);
    });
    programs.unshift(program);
    return program;
  }

  async function firstLine(program) {
    for await (const chunk of program.stdout.iterator({ destroyOnReturn: false }))
      return `${chunk}`.trim();
    throw new Error(`${program.spawnfile} did not start.\n${complaints}`);
  }

  function stop() {
    // Orca would stay to say goodbye.
    for (const program of programs)
      program.kill(program.spawnfile === 'orca' ? 'SIGKILL' : 'SIGTERM');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    writeFileSync(env.TRANSCRIPT, '');
    cpSync(
      new URL(CUSTOMIZATIONS, import.meta.url),
      join(home, '.local/share/orca', CUSTOMIZATIONS)
    );
    // Without `-noreset` it restarts whenever no program is connected, and may lose the next.
    const screen = `${process.env.SPEECH_DISPLAY ?? ''} -displayfd 1 -noreset -screen 0 1400x1200x24 -nolisten tcp`;
    env.DISPLAY = `:${await firstLine(await start('Xvfb', ...screen.trim().split(' ')))}`;
    const bus = await start('dbus-daemon', '--session', '--nofork', '--print-address');
    env.DBUS_SESSION_BUS_ADDRESS = await firstLine(bus);
    await start('openbox');
    const flags = ['--launch-immediately', '--a11y=1', '--screen-reader=1'];
    await start('/usr/libexec/at-spi-bus-launcher', ...flags);
    const log = process.env.ORCA_LOG;
    const orca = await start('orca', ...(log ? ['--debug-file', log] : []));
    orca.stdout.on('data', (text) => (complaints += text));
    for (let waits = 0; !spoken().some((line) => line.startsWith('Screen reader on')); waits++) {
      if (orca.exitCode !== null || orca.signalCode || waits > 600)
        throw new Error(`Orca did not start.\n${complaints}`);
      await sleep(100);
    }
  } catch (error) {
    stop();
    throw error;
  }
  return { env, spoken, stop };
}

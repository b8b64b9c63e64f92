#!/usr/bin/env node
/**
 * The installed `spikelet` command. better-sqlite3 crashes below Node 22.14, so an older Node hands
 * the command to the one that is installed with Spikelet.
 */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { forwardSignals } from './signals.ts';

const cli = new URL(/* @vite-ignore */ 'cli.js', import.meta.url);
const [major, minor] = process.versions.node.split('.').map(Number);

if (major > 23 || (major === 22 && minor >= 14) || (major === 23 && minor >= 6)) {
  void import(/* @vite-ignore */ cli.href);
} else {
  handOver();
}

function nodePackage(): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, 'node')).find(existsSync);
}

function giveUp(trouble: string): never {
  process.stderr.write(
    `spikelet: Node ${process.versions.node} is too old. Use Node 22.14 or later. ` +
      `The one that comes with Spikelet ${trouble}\n`,
  );
  process.exit(1);
}

function handOver(): void {
  const folder = nodePackage() ?? giveUp('could not be installed on this machine.');
  const node = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (!existsSync(node)) {
    giveUp(
      `was not fetched, as install scripts were off. To fetch it:\ncd "${folder}" && npm run preinstall`,
    );
  }
  const child = spawn(node, [fileURLToPath(cli), ...process.argv.slice(2)], {
    // The channel closes however this process ends, which tells the child to end too.
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  forwardSignals(child);
  child.on('error', ({ message }) => giveUp(`does not start here: ${message}.`));
  child.on('exit', (code, signal) => {
    process.exit(signal ? 128 + constants.signals[signal] : code);
  });
}

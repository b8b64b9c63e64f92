import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { addOpeningFlags, openingFrom, type OpeningFlags } from '../opening-flags.ts';
import type { Installation } from '../project-flags.ts';

const OFFER = 'Run "spikelet serve" for the same workbench in a browser.';

/** With no command, the arguments go to Electron, which reads them by the same flags. */
export function addOpenCommand(program: Command, { root }: Installation): void {
  addOpeningFlags(program.command('open', { isDefault: true }))
    .description('open the workbench in a window (the default: spikelet [file])')
    // A mistyped command is followed by its own arguments, and is the mistake to report.
    .allowExcessArguments()
    .allowUnknownOption()
    .action(async (file: string | undefined, flags: OpeningFlags, command: Command) => {
      checkArguments(program, command.args);
      openingFrom(file, flags);
      checkDisplay();
      const args = program.args.slice(program.args[0] === 'open' ? 1 : 0);
      // An editor's terminal may set this, which would make Electron a plain Node.
      const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
      const child = spawn(electronPath(), [root, ...args], { stdio: 'inherit', env });
      for (const signal of ['SIGINT', 'SIGTERM'] as const) {
        process.on(signal, () => child.kill(signal));
      }
      const [code] = await once(child, 'exit');
      if (code === null) process.stderr.write(`spikelet: the window stopped. ${OFFER}\n`);
      process.exitCode = code ?? 1;
    });
}

function checkArguments(program: Command, args: string[]): void {
  const [file, excess] = args;
  if (file !== undefined && !file.startsWith('-') && !existsSync(file)) {
    const commands = program.commands.map((command) => command.name()).join(', ');
    throw new InputError(
      `"${file}" is neither a file nor a command. Check the path, or use one of: ${commands}.`,
    );
  }
  const stray = args.find((arg) => arg.startsWith('-')) ?? excess;
  if (stray === undefined) return;
  throw new InputError(
    `The workbench opens one file, and does not take "${stray}". See "spikelet open --help".`,
  );
}

function checkDisplay(): void {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform !== 'linux' || DISPLAY || WAYLAND_DISPLAY) return;
  throw new InputError(`This machine has no display for a window. ${OFFER}`);
}

function electronPath(): string {
  const require = createRequire(import.meta.url);
  const folder = dirname(require.resolve('electron'));
  // Left to itself the package would download too, but fail with a stack and advice to reinstall.
  if (!process.env.ELECTRON_OVERRIDE_DIST_PATH && !existsSync(join(folder, 'dist'))) {
    download(join(folder, 'install.js'));
  }
  try {
    // Under Node the package gives its binary's path.
    const path = require('electron') as string;
    if (existsSync(path)) return path;
  } catch {
    // A download that was cut short leaves the folder without it.
  }
  throw new InputError(`Electron's binary is missing, so there is no window. ${OFFER}`);
}

function download(installer: string): void {
  process.stderr.write('Downloading Electron, which the window needs. This happens once.\n');
  const { status, stderr } = spawnSync(process.execPath, [installer], { encoding: 'utf8' });
  if (status === 0) return;
  const [cause] = stderr.trim().split('\n');
  throw new InputError(
    `Electron's binary is missing and could not be downloaded (${cause}), so there is no window. ${OFFER}`,
  );
}

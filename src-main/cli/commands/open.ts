import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { isChromiumSwitch, sandboxAdvice, withJoinedValues } from '../chromium.ts';
import { electronPath, OFFER } from '../electron-binary.ts';
import { addOpeningFlags, openingFrom, type OpeningFlags } from '../opening-flags.ts';
import type { Installation } from '../project-flags.ts';
import { forwardSignals } from '../signals.ts';

/** Chromium gives its reason for aborting within its last few lines. */
const LAST_WORDS = 8192;
const LINGER_MS = 500;

/** With no command, the arguments go to Electron, which reads them by the same flags. */
export function addOpenCommand(program: Command, { root }: Installation): void {
  addOpeningFlags(program.command('open', { isDefault: true }))
    .description('open the workbench in a window (the default: spikelet [file])')
    // A mistyped command is followed by its own arguments, and is the mistake to report.
    .allowExcessArguments()
    .allowUnknownOption()
    .action(async (_: unknown, flags: OpeningFlags, command: Command) => {
      const own = withJoinedValues(command.args).filter((word) => !isChromiumSwitch(word));
      checkArguments(program, own);
      openingFrom(own[0], flags);
      checkDisplay();
      const args = program.args.slice(program.args[0] === 'open' ? 1 : 0);
      process.exitCode = await runElectron([root, ...withJoinedValues(args)]);
    });
}

async function runElectron(args: string[]): Promise<number> {
  const electron = electronPath();
  // An editor's terminal may set this, which would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(electron, args, { stdio: ['inherit', 'inherit', 'pipe'], env });
  forwardSignals(child);
  let said = '';
  child.stderr.on('data', (bytes: Buffer) => {
    process.stderr.write(bytes);
    said = (said + bytes.toString()).slice(-LAST_WORDS);
  });
  const heardOut = once(child.stderr, 'close');
  const [code] = await once(child, 'exit').catch(({ message }: Error) => {
    throw new InputError(`Electron does not start here (${message}). ${OFFER}`);
  });
  // A helper that outlives Electron would hold the pipe open.
  await Promise.race([heardOut, setTimeout(LINGER_MS, undefined, { ref: false })]);
  child.stderr.destroy();
  const advice = code === 0 ? undefined : sandboxAdvice(said, electron);
  if (advice) throw new InputError(`The window could not start. ${advice} ${OFFER}`);
  if (code === null) process.stderr.write(`spikelet: the window stopped. ${OFFER}\n`);
  return code ?? 1;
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

import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { withJoinedValues } from '../cli/chromium.ts';
import { addOpeningFlags, openingFrom, type Opening } from '../cli/opening-flags.ts';

/**
 * Reads the executable's arguments as `spikelet` does. Chromium's switches
 * are passed over; so is the app's folder where a bare Electron is given one.
 */
export function readArguments(args: string[], startsWithApp: boolean): Opening {
  const command = addOpeningFlags(new Command())
    .allowUnknownOption()
    .allowExcessArguments()
    .helpOption(false)
    .exitOverride()
    .parse(withJoinedValues(args), { from: 'user' });
  const operands = command.args.filter((arg) => !arg.startsWith('-'));
  const file = operands.at(startsWithApp ? 1 : 0);
  // Some of Linux's file managers name a file by its address.
  return openingFrom(file?.startsWith('file://') ? fileURLToPath(file) : file, command.opts());
}

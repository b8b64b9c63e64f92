import type { Command } from 'commander';
import { noteInput } from '../files/inputs.ts';

/** The only option that takes a file, and writes it. */
const OUTPUT = '--report';

/**
 * Notes each `<file>` that a command was given as an input, before it starts. An output that would
 * replace one is then refused at once, though the file is read later or by a worker.
 */
export function noteNamedInputs(command: Command): void {
  const operands = command.registeredArguments.flatMap((argument, index) =>
    argument.name() === 'file' ? [command.args[index]] : [],
  );
  const options = command.options
    .filter(({ flags, long }) => flags.endsWith('<file>') && long !== OUTPUT)
    .map((option) => command.getOptionValue(option.attributeName()) as unknown);
  for (const path of [...operands, ...options]) if (typeof path === 'string') noteInput(path);
}

import { basename, extname } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { convertTraces, type OutputFormat } from '../../../src-core/formats/convert.ts';
import { counted, Findings } from '../../../src-core/formats/findings.ts';
import { isSameFile } from '../../files/inputs.ts';
import { withTraceFile } from '../../files/trace-source.ts';
import { checkWritable, writeFiles } from '../../files/write-files.ts';
import { addReadFlags, readOptionsFrom } from '../read-flags.ts';

const FORMAT_OF_EXTENSION: Partial<Record<string, OutputFormat>> = {
  '.csv': 'csv',
  '.npy': 'npy',
  '.sgy': 'segy',
  '.segy': 'segy',
};

function convert(path: string, out: string, flags: Record<string, unknown>): void {
  const format = FORMAT_OF_EXTENSION[extname(out).toLowerCase()];
  if (format === undefined) {
    throw new InputError(`The name ${out} gives no format. End it with .npy, .csv or .sgy.`);
  }
  const options = readOptionsFrom(flags);
  if (isSameFile(path, out))
    throw new InputError(`${out} is the source itself. Choose another name.`);
  const overwrite = flags.force === true;
  checkWritable([out], overwrite);

  withTraceFile(path, options, (file) => {
    const findings = new Findings();
    const content = convertTraces(file, format, {
      description: [`Converted by Spikelet from ${basename(path)} (${file.info.format})`],
      warn: (message) => findings.warn(message),
    });
    writeFiles([{ path: out, content }], overwrite);
    for (const warning of [...file.info.warnings, ...findings.warnings])
      console.error(`Warning: ${warning}`);
    console.error(`Wrote ${counted(file.info.traces, 'trace')} to ${out}.`);
  });
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description("write a file's traces as NumPy, CSV or SEG-Y")
    .argument('<file>', 'SEG-Y, SU, SAC, miniSEED, NumPy, DT1, DZT or a table')
    .argument('<out>', 'the file to write: .npy, .csv or .sgy')
    .option('--force', 'replace the output if it exists');
  addReadFlags(command).action(convert);
}

/** The command line's entry. */
import { extname, join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { InputError } from '../../src-core/errors.ts';
import { WorkerCrash } from '../jobs/pool.ts';
import { keepNurserySmall } from '../jobs/v8-tuning.ts';
import { RELEASE } from '../release.ts';
import { addBedCommand } from './commands/bed.ts';
import { addClusterCommand } from './commands/cluster.ts';
import { addCompareCommand } from './commands/compare.ts';
import { addConvertCommand } from './commands/convert.ts';
import { addDeleteCommand } from './commands/delete.ts';
import { addExportCommand } from './commands/export.ts';
import { addHorizonCommand } from './commands/horizon.ts';
import { addImpedanceCommand } from './commands/impedance.ts';
import { addInfoCommand } from './commands/info.ts';
import { addOpenCommand } from './commands/open.ts';
import { addResumeCommand } from './commands/resume.ts';
import { addRunCommand } from './commands/run.ts';
import { addRunsCommand } from './commands/runs.ts';
import { addScoreCommand } from './commands/score.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSimulateCommand } from './commands/simulate.ts';
import { addStudyCommand } from './commands/study.ts';
import { addTieCommand } from './commands/tie.ts';
import { addWellCommand } from './commands/well.ts';
import { followLauncher } from './interrupt.ts';
import { noteNamedInputs } from './named-inputs.ts';
import type { Installation } from './project-flags.ts';

const BAD_INPUT = 2;
const INTERNAL_FAULT = 1;

// Node runs this file as it stands in src-main/cli, and built in out/main.
const fromSource = extname(import.meta.filename) === '.ts';
const installation: Installation = {
  root: join(import.meta.dirname, '..', '..'),
  workerEntry: join(import.meta.dirname, fromSource ? '../jobs/worker.ts' : 'worker.js'),
};

const program = new Command('spikelet')
  .description('Blind sparse-spike deconvolution of seismic traces, with uncertainty.')
  .version(RELEASE)
  .enablePositionalOptions()
  .hook('preAction', (_, command) => noteNamedInputs(command))
  .exitOverride();

addOpenCommand(program, installation);
addServeCommand(program, installation);
addInfoCommand(program);
addConvertCommand(program);
addRunCommand(program, installation);
addResumeCommand(program, installation);
addRunsCommand(program, installation);
addDeleteCommand(program, installation);
addCompareCommand(program, installation);
addWellCommand(program, installation);
addTieCommand(program, installation);
addImpedanceCommand(program, installation);
addHorizonCommand(program, installation);
addBedCommand(program, installation);
addExportCommand(program, installation);
addClusterCommand(program, installation);
addSimulateCommand(program);
addScoreCommand(program, installation);
addStudyCommand(program);

function exitStatusFor(error: unknown): number {
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError || error instanceof WorkerCrash) {
    process.stderr.write(`spikelet: ${error.message}\n`);
    return error instanceof InputError ? BAD_INPUT : INTERNAL_FAULT;
  }
  process.stderr.write(
    `spikelet: internal fault: ${error instanceof Error ? error.stack : error}\n`,
  );
  return INTERNAL_FAULT;
}

// Nothing that befalls the output may stop the work. A reader that stops early, such as `head`, is no fault.
process.stderr.on('error', () => {});
process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
  if (code === 'EPIPE' || code === 'EOF') return;
  process.stderr.write(`spikelet: the output could not be written (${code}). Send it elsewhere.\n`);
  process.exitCode ||= BAD_INPUT;
});

followLauncher();
keepNurserySmall();

program.parseAsync().catch((error: unknown) => (process.exitCode = exitStatusFor(error)));

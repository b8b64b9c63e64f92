import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { judgementText } from '../../../src-core/tie/notes.ts';
import { tieJson } from '../../export/tie-files.ts';
import { applyAndSaveTie } from '../../workbench/apply-tie.ts';
import { exportTie, spareInputs } from '../../workbench/exports.ts';
import { refuseTied, saveTie } from '../../workbench/save-tie.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { printable, printJson } from '../text-table.ts';
import { tieText } from '../tie-text.ts';
import {
  addLogFlags,
  addWellReadFlags,
  LOG_HELP,
  TRACE_HELP,
  wellRequestFrom,
  type WellFlags,
} from '../well-flags.ts';

interface Flags extends ProjectFlags, WellFlags {
  las: string;
  save?: boolean;
  apply?: boolean;
  name?: string;
  out?: string;
  force?: boolean;
  json?: boolean;
}

export function addTieCommand(program: Command, installation: Installation): void {
  const command = program
    .command('tie')
    .description("tie a saved run to a well's sonic and density logs")
    .argument('<run>', "the run's number, or 'last'")
    .addOption(projectOption())
    .addOption(workersOption())
    .option('--save', 'keep the tie and its well in the project, for new runs to use')
    .option(
      '--apply',
      'keep the tie, and save the run with its polarity, phase, shift and scale mended, as a new run',
    )
    .option('--name <text>', 'a name for that run')
    .option('--out <folder>', "write the tie there as CSV and SVG, with the well's wavelet")
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the figures as JSON')
    .optionsGroup('The well:')
    .requiredOption('--las <file>', LOG_HELP)
    .option('--trace <n>', TRACE_HELP)
    .option('--tops <file>', 'a table of names and depths');
  addLogFlags(command)
    .option('--no-despike', 'leave spikes in the logs')
    .optionsGroup('The match:')
    .option('--windows <list>', 'such as 1s:1.5s,1.5s:2s (default: parts of about 125 samples)')
    .option('--band <corners>', "in Hz, such as 5,10,60,70 (default: the run's band)")
    .option(
      '--delays <times>',
      "added to the log's times, such as -8ms:31ms (default: ±10 samples)",
    )
    .option(
      '--ricker <Hz>',
      "make the synthetic with a Ricker wavelet (default: the run's wavelet)",
    )
    .option('--no-phase', 'fit the polarity and the shift alone, so that spikes stay spikes')
    .option(
      '--stretch',
      "stretch the log to the seismic, so that the result keeps the seismic's times",
    )
    .action((id: string, flags: Flags) =>
      withWorkbench(installation, flags, (workbench) =>
        tie(workbench, runNamed(workbench, id), flags),
      ),
    );
  addWellReadFlags(command, ['las', 'checkshots', 'tops']);
}

/** A script that makes a run and ties it cannot know the run's number. */
function runNamed({ project }: Workbench, id: string): number {
  if (id !== 'last') return parseRunId(id);
  const last = project.runs.list().at(-1);
  if (last) return last.run;
  throw new InputError('The project has no runs yet. Make one with "spikelet run".');
}

async function tie(workbench: Workbench, run: number, flags: Flags): Promise<void> {
  const { project, perform, activities } = workbench;
  spareInputs(project, [run]);
  const keeps = flags.save || flags.apply;
  if (keeps) refuseTied(project, run);
  const made = await perform('makeTie', { run, ...wellRequestFrom(project, flags.las, flags) });
  const { judgement } = made.tie;
  if (keeps && !judgement.good) process.stderr.write(`Warning: ${judgementText(judgement)}\n`);
  if (flags.out !== undefined) {
    const target = { folder: flags.out, overwrite: flags.force ?? false };
    await activities.run('Exporting the tie', (activity) => exportTie(activity, made.tie, target));
    process.stderr.write(`Wrote the tie to ${flags.out}\n`);
  }
  const tiedRun = flags.apply
    ? await activities.run(`Tying run ${run}`, (activity) =>
        applyAndSaveTie(activity, made, flags.name),
      )
    : null;
  if (flags.save && !flags.apply) saveTie(project, made);
  const saved = keeps ? project.ties.ofRun(tiedRun ?? run).at(-1) : undefined;
  if (flags.json)
    return printJson(tieJson(made.tie, { run, tiedRun, savedTie: saved?.id ?? null }));
  process.stdout.write(tieText(made.tie));
  const kind = judgement.good ? 'tie' : 'weak tie';
  if (saved) process.stdout.write(`\nSaved the ${kind} with well ${printable(saved.well)}.\n`);
  if (tiedRun !== null) process.stdout.write(`Saved the tied result as run ${tiedRun}.\n`);
}

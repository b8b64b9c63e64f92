import type { Command } from 'commander';
import {
  CHECKSHOT_OPTIONS,
  LOG_OPTIONS,
  TOP_OPTIONS,
} from '../../../src-core/formats/side-files/options.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { tieSettingsFromText, type TieSettingsText } from '../../../src-core/tie/settings-text.ts';
import { tieJson } from '../../export/tie-files.ts';
import { applyTie } from '../../workbench/apply-tie.ts';
import { exportTie, spareInputs } from '../../workbench/exports.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { addOptionFlags, sideOptionsFrom } from '../read-flags.ts';
import { printJson } from '../text-table.ts';
import { tieText } from '../tie-text.ts';

interface Flags extends ProjectFlags, TieSettingsText, Record<string, unknown> {
  las: string;
  trace?: string;
  checkshots?: string;
  tops?: string;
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
    .argument('<run>', "the run's number")
    .addOption(projectOption())
    .addOption(workersOption())
    .option(
      '--apply',
      'save the run with its polarity, phase, shift and scale mended, as a new run',
    )
    .option('--name <text>', 'a name for that run')
    .option('--out <folder>', "write the tie there as CSV and SVG, with the well's wavelet")
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the figures as JSON')
    .optionsGroup('The well:')
    .requiredOption('--las <file>', 'the log')
    .option('--trace <n>', 'the trace at the well, counted from 1 in its file')
    .option('--checkshots <file>', 'a table of depth and time')
    .option('--start-time <time>', 'without checkshots: the two-way time at the start depth')
    .option('--start-depth <depth>', "such as 350m or 1140ft (default: the sonic's first)")
    .option('--tops <file>', 'a table of names and depths')
    .option('--sonic <curve>', 'the sonic curve (default: DT or the like)')
    .option('--density <curve>', 'the density curve (default: RHOB or the like)')
    .option('--sonic-only', 'take the density as constant')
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
    .action((id: string, flags: Flags) =>
      withWorkbench(installation, flags, (workbench) => {
        spareInputs(workbench.project, [parseRunId(id)]);
        return tie(workbench, parseRunId(id), flags);
      }),
    );
  addOptionFlags(command, LOG_OPTIONS.fields, 'Reading the log:');
  addOptionFlags(command, CHECKSHOT_OPTIONS.fields, 'Reading the checkshots:');
  addOptionFlags(command, TOP_OPTIONS.fields, 'Reading the tops:');
}

async function tie({ perform, activities }: Workbench, run: number, flags: Flags): Promise<void> {
  const { las, checkshots, tops } = flags;
  const trace = flags.trace === undefined ? undefined : parseNumber(flags.trace, '--trace');
  const settings = tieSettingsFromText(flags);
  const options = {
    las: sideOptionsFrom(LOG_OPTIONS, '--las', flags),
    checkshots: sideOptionsFrom(CHECKSHOT_OPTIONS, '--checkshots', flags),
    tops: sideOptionsFrom(TOP_OPTIONS, '--tops', flags),
  };
  const result = await perform('tieRun', { run, trace, las, checkshots, tops, options, settings });
  if (flags.out !== undefined) {
    const target = { folder: flags.out, overwrite: flags.force ?? false };
    await activities.run('Exporting the tie', (activity) => exportTie(activity, result, target));
    process.stderr.write(`Wrote the tie to ${flags.out}\n`);
  }
  const tiedRun = flags.apply
    ? await activities.run(`Tying run ${run}`, (activity) =>
        applyTie(activity, run, result, flags.name),
      )
    : null;
  if (flags.json) return printJson(tieJson(result, { run, tiedRun }));
  process.stdout.write(tieText(result));
  if (tiedRun !== null) process.stdout.write(`\nSaved the tied result as run ${tiedRun}.\n`);
}

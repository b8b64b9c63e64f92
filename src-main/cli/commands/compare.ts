import type { Command } from 'commander';
import type { ComparisonRequest } from '../../../src-core/comparison/comparison.ts';
import { InputError } from '../../../src-core/errors.ts';
import { CHECKSHOT_OPTIONS, LOG_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import { parseNumber } from '../../../src-core/settings/text.ts';
import { tieSettingsFromText, type TieSettingsText } from '../../../src-core/tie/settings-text.ts';
import { comparisonJson } from '../../export/comparison-files.ts';
import { compareRuns } from '../../workbench/compare.ts';
import { exportComparison } from '../../workbench/exports.ts';
import { comparisonText } from '../comparison-text.ts';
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

interface Flags extends ProjectFlags, TieSettingsText, Record<string, unknown> {
  las?: string;
  trace?: string;
  checkshots?: string;
  out?: string;
  force?: boolean;
  json?: boolean;
}

const WELL_GROUP = 'A well to score at, as for tie:';

export function addCompareCommand(program: Command, installation: Installation): void {
  const command = program
    .command('compare')
    .description('compare saved runs with each other, with the input and at a well')
    .argument('<runs...>', "two to eight runs' numbers; the others are aligned to the first")
    .addOption(projectOption())
    .addOption(workersOption())
    .option(
      '--out <folder>',
      'write the scores, spectra, aligned estimates, spikes and agreement there as CSV',
    )
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the figures as JSON')
    .optionsGroup(WELL_GROUP)
    .option('--las <file>', 'the log')
    .option('--trace <n>', 'the trace at the well, counted from 1 in its file')
    .option('--checkshots <file>', 'a table of depth and time')
    .option('--start-time <time>', 'without checkshots: the two-way time at the start depth')
    .option('--start-depth <depth>', "such as 350m or 1140ft (default: the sonic's first)")
    .option('--sonic <curve>', 'the sonic curve (default: DT or the like)')
    .option('--density <curve>', 'the density curve (default: RHOB or the like)')
    .option('--sonic-only', 'take the density as constant')
    .option('--no-despike', 'leave spikes in the logs')
    .option('--windows <list>', 'such as 1s:1.5s,1.5s:2s (default: parts of about 125 samples)')
    .option('--band <corners>', "in Hz, such as 5,10,60,70 (default: the widest of the runs')")
    .option(
      '--delays <times>',
      "added to the log's times, such as -8ms:31ms (default: ±10 samples)",
    )
    .action((ids: string[], flags: Flags) =>
      withWorkbench(installation, flags, async ({ activities }) => {
        const comparison = await activities.run('Comparing', (activity) =>
          compareRuns(activity, { runs: ids.map(parseRunId), well: wellOf(command, flags) }),
        );
        if (flags.out !== undefined) {
          const target = { folder: flags.out, overwrite: flags.force ?? false };
          await activities.run('Exporting the comparison', (activity) =>
            exportComparison(activity, comparison, target),
          );
          process.stderr.write(`Wrote the comparison to ${flags.out}\n`);
        }
        if (flags.json) printJson(comparisonJson(comparison));
        else process.stdout.write(comparisonText(comparison));
      }),
    );
  addOptionFlags(command, LOG_OPTIONS.fields, 'Reading the log:');
  addOptionFlags(command, CHECKSHOT_OPTIONS.fields, 'Reading the checkshots:');
}

function wellOf(command: Command, flags: Flags): ComparisonRequest['well'] {
  const { las, checkshots } = flags;
  const options = {
    las: sideOptionsFrom(LOG_OPTIONS, '--las', flags),
    checkshots: sideOptionsFrom(CHECKSHOT_OPTIONS, '--checkshots', flags),
  };
  if (las !== undefined) {
    const trace = flags.trace === undefined ? undefined : parseNumber(flags.trace, '--trace');
    return { trace, las, checkshots, options, settings: tieSettingsFromText(flags) };
  }
  const idle = command.options.find(
    (option) =>
      option.helpGroupHeading === WELL_GROUP &&
      command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (idle) throw new InputError(`${idle.long} is about a well. Name its log with --las.`);
  return undefined;
}

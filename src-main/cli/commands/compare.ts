import type { Command } from 'commander';
import type { ComparisonRequest } from '../../../src-core/comparison/comparison.ts';
import { InputError } from '../../../src-core/errors.ts';
import { CHECKSHOT_OPTIONS, LOG_OPTIONS } from '../../../src-core/formats/side-files/options.ts';
import { comparisonJson } from '../../export/comparison-files.ts';
import type { Project } from '../../store/project.ts';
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
import { sideOptionsFrom } from '../read-flags.ts';
import { printJson } from '../text-table.ts';
import {
  addLogFlags,
  addWellReadFlags,
  LOG_HELP,
  TRACE_HELP,
  wellRequestFrom,
  type WellFlags,
} from '../well-flags.ts';

interface Flags extends ProjectFlags, WellFlags {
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
    .option('--las <file>', LOG_HELP)
    .option('--trace <n>', TRACE_HELP);
  addLogFlags(command)
    .option('--no-despike', 'leave spikes in the logs')
    .option('--windows <list>', 'such as 1s:1.5s,1.5s:2s (default: parts of about 125 samples)')
    .option('--band <corners>', "in Hz, such as 5,10,60,70 (default: the widest of the runs')")
    .option(
      '--delays <times>',
      "added to the log's times, such as -8ms:31ms (default: ±10 samples)",
    )
    .action((ids: string[], flags: Flags) =>
      withWorkbench(installation, flags, async ({ project, activities }) => {
        const comparison = await activities.run('Comparing', (activity) =>
          compareRuns(activity, {
            runs: ids.map(parseRunId),
            well: wellOf(project, command, flags),
          }),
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
  addWellReadFlags(command, ['las', 'checkshots']);
}

function wellOf(project: Project, command: Command, flags: Flags): ComparisonRequest['well'] {
  if (flags.las !== undefined) return wellRequestFrom(project, flags.las, flags);
  sideOptionsFrom(LOG_OPTIONS, '--las', flags);
  sideOptionsFrom(CHECKSHOT_OPTIONS, '--checkshots', flags);
  const idle = command.options.find(
    (option) =>
      option.helpGroupHeading === WELL_GROUP &&
      command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (idle) throw new InputError(`${idle.long} is about a well. Name its log with --las.`);
  return undefined;
}

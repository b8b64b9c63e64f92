import type { Command } from 'commander';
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
import { printJson } from '../text-table.ts';

type Flags = ProjectFlags & { out?: string; force?: boolean; json?: boolean };

export function addCompareCommand(program: Command, installation: Installation): void {
  program
    .command('compare')
    .description('compare saved runs: their settings, their estimates and their diagnostics')
    .argument('<runs...>', "two to eight runs' numbers; the others are aligned to the first")
    .addOption(projectOption())
    .addOption(workersOption())
    .option('--out <folder>', 'write the aligned estimates, spikes and agreement there as CSV')
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the figures as JSON')
    .action((ids: string[], flags: Flags) =>
      withWorkbench(installation, flags, async ({ activities }) => {
        const comparison = await activities.run('Comparing', (activity) =>
          compareRuns(activity, { runs: ids.map(parseRunId) }),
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
}

import type { Command } from 'commander';
import { comparisonJson, exportComparison } from '../../export/comparison-files.ts';
import { compareRuns } from '../../workbench/compare.ts';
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
      withWorkbench(installation, flags, async (workbench) => {
        const comparison = await compareRuns(workbench, { runs: ids.map(parseRunId) });
        if (flags.out !== undefined) {
          const overwrite = flags.force ?? false;
          exportComparison(workbench.project, comparison, { folder: flags.out, overwrite });
          process.stderr.write(`Wrote the comparison to ${flags.out}\n`);
        }
        if (flags.json) printJson(comparisonJson(comparison));
        else process.stdout.write(comparisonText(comparison));
      }),
    );
}

import type { Command } from 'commander';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';

export function addDeleteCommand(program: Command, installation: Installation): void {
  program
    .command('delete')
    .description('delete runs for good, and give their space back')
    .argument('<run...>', "the runs' numbers")
    .addOption(projectOption())
    .action(async (ids: string[], flags: ProjectFlags) => {
      const runs = [...new Set(ids.map(parseRunId))];
      await withWorkbench(installation, { ...flags, offer: false }, (workbench) => {
        workbench.deleteRuns(runs);
        return workbench.purgeRuns(runs);
      });
      process.stderr.write(`Deleted ${runs.length === 1 ? 'run' : 'runs'} ${runs.join(', ')}.\n`);
    });
}

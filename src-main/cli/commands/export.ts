import type { Command } from 'commander';
import { checkWritable } from '../../files/write-files.ts';
import { exportDraws, exportReport, exportRun, spareInputs } from '../../workbench/exports.ts';
import { warn } from '../deliver-run.ts';
import { addExportFlags, parseFormats, parseLayers, type ExportFlags } from '../export-flags.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { printJson } from '../text-table.ts';

type Flags = ProjectFlags & ExportFlags & { draws?: string; report?: string; json?: boolean };

export function addExportCommand(program: Command, installation: Installation): void {
  const command = program
    .command('export')
    .description("write a saved run's estimates (by default to run-RUN), its draws or a report")
    .argument('<run>', "the run's number")
    .addOption(projectOption())
    .addOption(workersOption());
  addExportFlags(command)
    .option('--draws <folder>', 'write the draws there, as one Stan CSV a chain')
    .option('--report <file>', 'write a report there, as one HTML page')
    .option('--json', 'print the paths written as JSON')
    .action(async (id: string, flags: Flags) => {
      const run = parseRunId(id);
      const formats = parseFormats(flags.format);
      const layers = parseLayers(flags.layers);
      const overwrite = flags.force ?? false;
      const { draws, report } = flags;
      const folder = flags.out ?? ((draws ?? report) === undefined ? `run-${run}` : undefined);
      const paths = await withWorkbench(installation, flags, ({ activities, project }) => {
        // Its turn comes after the estimates, which a refusal should not leave behind.
        spareInputs(project, [run]);
        if (report !== undefined) checkWritable([report], overwrite);
        return activities.run(`Exporting run ${run}`, async (activity) => [
          ...(folder === undefined
            ? []
            : await exportRun(activity, run, { folder, formats, layers, overwrite }, warn)),
          ...(report === undefined
            ? []
            : await exportReport(activity, run, { path: report, overwrite })),
          ...(draws === undefined
            ? []
            : await exportDraws(activity, run, { folder: draws, overwrite })),
        ]);
      });
      if (flags.json) printJson(paths);
      else process.stdout.write(`${paths.join('\n')}\n`);
    });
}

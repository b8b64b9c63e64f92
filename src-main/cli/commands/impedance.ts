import type { Command } from 'commander';
import { scoreRows, SCORES_LEGEND } from '../../../src-core/background/at-well.ts';
import { parseTimeWindow } from '../../../src-core/settings/text.ts';
import { atWellsJson } from '../../export/impedance-files.ts';
import { exportAtWells } from '../../workbench/exports.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import {
  parseRunId,
  projectOption,
  withWorkbench,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { printable, printJson, textTable } from '../text-table.ts';

type Flags = ProjectFlags & { window?: string; out?: string; force?: boolean; json?: boolean };

export function addImpedanceCommand(program: Command, installation: Installation): void {
  program
    .command('impedance')
    .description("test a run's absolute impedance at each tied well, leaving each out in turn")
    .argument('<run>', "the run's number")
    .option('--window <times>', 'score only these times, such as 1s:1.5s')
    .option('--out <folder>', 'write at-wells.csv, at-wells.svg and at-wells.json there')
    .option('--force', 'replace files that are already there')
    .option('--json', 'print the figures as JSON')
    .addOption(projectOption())
    .action((id: string, flags: Flags) =>
      withWorkbench(installation, flags, (workbench) => show(workbench, parseRunId(id), flags)),
    );
}

async function show({ perform, activities }: Workbench, run: number, flags: Flags): Promise<void> {
  const { out: folder, force: overwrite = false } = flags;
  const window = flags.window === undefined ? undefined : parseTimeWindow(flags.window, '--window');
  const found = await perform('impedanceAtWells', { run, window });
  if (folder !== undefined) {
    await activities.run('Exporting the impedance at the wells', (activity) =>
      exportAtWells(activity, found, { folder, overwrite }),
    );
    process.stderr.write(`Wrote the impedance at the wells to ${folder}\n`);
  }
  if (flags.json) return printJson(atWellsJson(found));
  const notes = found.notes.map((note) => `Note: ${printable(note)}\n`);
  process.stdout.write(
    [textTable(scoreRows(found.wells)), `${SCORES_LEGEND}\n`, ...notes].join('\n'),
  );
}

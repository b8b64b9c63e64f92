import type { Command } from 'commander';
import { hasBackground } from '../../../src-core/settings/schema.ts';
import { readFirstStage } from '../../cluster/first-stage.ts';
import { JobFolder } from '../../cluster/job-folder.ts';
import { checkShards, mergeShards } from '../../cluster/merge.ts';
import { withSource } from '../../cluster/source.ts';
import { deliverRun, warnOfRoom } from '../deliver-run.ts';
import { addExportFlags, exportTargetFrom, type ExportFlags } from '../export-flags.ts';
import {
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';

type Flags = ProjectFlags & ExportFlags & { json?: boolean };

export function addMergeCommand(cluster: Command, installation: Installation): void {
  const command = cluster
    .command('merge')
    .description('check every shard, and save them as one run in the project')
    .argument('<folder>', 'the job folder')
    .addOption(projectOption())
    .addOption(workersOption())
    .option('--json', 'print the summary as JSON');
  addExportFlags(command, 'csv, and sgy too for a SEG-Y source').action(
    async (path: string, flags: Flags) => {
      const folder = new JobFolder(path);
      const isSegy = await withSource(
        folder.plan.source,
        async (file) => file.fileHeader !== undefined,
      );
      const format = flags.format ?? (flags.out !== undefined && isSegy ? 'csv,sgy' : undefined);
      const target = exportTargetFrom({ ...flags, format }, hasBackground(folder.plan.settings));
      checkShards(folder);
      await withWorkbench(installation, { ...flags, create: true }, async (workbench) => {
        const job = { ...readFirstStage(folder, 'chains').job, traces: folder.traces };
        warnOfRoom(job, workbench.project.path, target);
        const run = await workbench.activities.run('Merging', (activity) =>
          mergeShards(activity, folder),
        );
        await deliverRun(workbench, run, { json: flags.json, target });
      });
    },
  );
}

import type { Command } from 'commander';
import { openFileSource } from '../../files/file-source.ts';
import { namesAFile } from '../../files/setting-files.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import { deliverRun, warn, warnOfRoom } from '../deliver-run.ts';
import { addExportFlags, exportTargetFrom, type ExportFlags } from '../export-flags.ts';
import {
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { readOptionsFrom } from '../read-flags.ts';
import { addRunFlags, withSettingFiles, type RunFlags } from '../run-request.ts';
import { savedIn } from '../saved.ts';
import { settingsFrom } from '../settings-flags.ts';

type Flags = ProjectFlags & ExportFlags & RunFlags & { json?: boolean };

export function addRunCommand(program: Command, installation: Installation): void {
  const command = program
    .command('run')
    .description('deconvolve traces, and save the run in the project')
    .argument('<file>', 'the traces')
    .addOption(projectOption())
    .addOption(workersOption())
    .option('--json', 'print the summary as JSON');
  addRunFlags(addExportFlags(command)).action((file: string, flags: Flags) => {
    // A mistyped name must leave no project behind.
    openFileSource(file).close();
    return withWorkbench(installation, { ...flags, create: true }, (bench) =>
      run(bench, file, flags),
    );
  });
}

async function run(workbench: Workbench, file: string, flags: Flags): Promise<void> {
  const given = settingsFrom(flags);
  workbench.warm();
  const target = exportTargetFrom(flags, (flags.background ?? flags.wells) !== undefined);
  const record = workbench.importFile(file, readOptionsFrom(flags));
  const { source } = record;
  const { settings, warnings } = workbench.withSource(source, (traces) =>
    withSettingFiles(given, flags, traces, savedIn(workbench.project, record)),
  );
  const sideFiles = [flags.wavelet, flags.horizon]
    .filter((path) => path !== undefined)
    .filter(namesAFile);
  const [{ run, ended }] = await workbench.startRuns(
    [{ source, settings, name: flags.name, sideFiles }],
    (job) => warnOfRoom(job, workbench.project.path, target),
  );
  warnings.forEach(warn);
  await ended;
  await deliverRun(workbench, run, { json: flags.json, target });
}

import type { Command } from 'commander';
import { InputError } from '../../../src-core/errors.ts';
import { sampleInterval } from '../../../src-core/model/selection.ts';
import { idleSettings } from '../../../src-core/model/settings.ts';
import { exportPaths, exportRun } from '../../export/run-files.ts';
import { summaryJson } from '../../export/summary.ts';
import { loadHorizon, loadWavelet } from '../../files/setting-files.ts';
import { checkWritable } from '../../files/write-files.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import { addExportFlags, parseFormats, type ExportFlags } from '../export-flags.ts';
import { progressDisplay } from '../progress-bar.ts';
import {
  projectOption,
  withWorkbench,
  workersOption,
  type Installation,
  type ProjectFlags,
} from '../project-flags.ts';
import { addReadFlags, readOptionsFrom } from '../read-flags.ts';
import { runReport } from '../run-report.ts';
import { addSettingFlags, settingsFrom } from '../settings-flags.ts';
import { printJson } from '../text-table.ts';

type RunFlags = ProjectFlags &
  ExportFlags & { wavelet?: string; horizon?: string; name?: string; json?: boolean } & Record<
    string,
    unknown
  >;

export function addRunCommand(program: Command, installation: Installation): void {
  const command = program
    .command('run')
    .description('deconvolve traces, and save the run in the project')
    .argument('<file>', 'the traces')
    .addOption(projectOption())
    .addOption(workersOption())
    .option('--name <text>', 'a name for the run')
    .option('--json', 'print the summary as JSON');
  addReadFlags(addSettingFlags(addExportFlags(command))).action((file: string, flags: RunFlags) =>
    withWorkbench(installation, flags, (bench) => run(bench, file, flags), progressDisplay()),
  );
}

async function run(workbench: Workbench, file: string, flags: RunFlags): Promise<void> {
  const settings = settingsFrom(flags);
  const formats = parseFormats(flags.format);
  const overwrite = flags.force ?? false;
  if (flags.out !== undefined) checkWritable(exportPaths(flags.out, formats), overwrite);
  else if (flags.format)
    throw new InputError('--format needs a folder to write to. Add --out DIR.');

  const { source, info } = workbench.importFile(file, readOptionsFrom(flags));
  const warnings = [...info.warnings];
  if (flags.horizon !== undefined) settings.horizon = loadHorizon(flags.horizon);
  if (flags.wavelet !== undefined) {
    const { wavelet, notes } = loadWavelet(flags.wavelet, sampleInterval(info));
    settings.wavelet = wavelet;
    warnings.push(...notes);
  }
  const started = workbench.startRun({ source, settings, name: flags.name });
  [...warnings, ...idleSettings(settings)].forEach(warn);
  await started.ended;

  const record = workbench.project.runs.get(started.run);
  if (flags.json) printJson(summaryJson(record));
  else process.stdout.write(runReport(record));
  if (!record.summary?.verdict.converged) warn(`Run ${record.run} has not converged.`);
  if (flags.out !== undefined) {
    exportRun(workbench.project, record.run, { folder: flags.out, formats, overwrite });
    process.stderr.write(`Wrote the results to ${flags.out}\n`);
  }
}

function warn(message: string): void {
  process.stderr.write(`Warning: ${message}\n`);
}

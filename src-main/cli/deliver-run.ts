import { join } from 'node:path';
import { layersGiven } from '../../src-core/layers/registry.ts';
import { samplesOf, type Job } from '../../src-core/planning/job.ts';
import { storedBytes } from '../../src-core/planning/size.ts';
import { hasBackground } from '../../src-core/settings/schema.ts';
import { exportedBytes, type ExportTarget } from '../export/run-files.ts';
import { summaryJson } from '../export/summary.ts';
import { roomWarnings } from '../files/space.ts';
import { exportRun } from '../workbench/exports.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { runReport } from './run-report.ts';
import { printJson } from './text-table.ts';

export function warn(message: string): void {
  process.stderr.write(`Warning: ${message}\n`);
}

/** Warns if a run, or its files, will not fit their disk. */
export function warnOfRoom(job: Job, projectPath: string, target?: ExportTarget): void {
  roomWarnings('The run', storedBytes(job), projectPath).forEach(warn);
  if (!target) return;
  const layers = target.layers ?? layersGiven(hasBackground(job.settings));
  const bytes = exportedBytes(samplesOf(job), target.formats, layers);
  roomWarnings('Its files', bytes, join(target.folder, 'summary.json')).forEach(warn);
}

/** Prints a finished run's summary, and writes its files if they were asked for. */
export async function deliverRun(
  { project, activities }: Workbench,
  run: number,
  { json, target }: { json?: boolean; target?: ExportTarget },
): Promise<void> {
  const record = project.runs.get(run);
  if (json) printJson(summaryJson(record));
  else process.stdout.write(runReport(record));
  if (!record.summary?.verdict.converged) warn(`Run ${run} has not converged.`);
  else if (record.summary.usable === false) warn(`The model does not fit run ${run}'s data.`);
  if (!target) return;
  await activities.run(`Exporting run ${run}`, (activity) =>
    exportRun(activity, run, target, warn),
  );
  process.stderr.write(`Wrote the results to ${target.folder}\n`);
}

/** Writes simulated traces to the user's data folder, and imports them with their truth. */
import { createHash } from 'node:crypto';
import { readFileSync, renameSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import type { ImpedanceLog } from '../../src-core/simulation/impedance-log.ts';
import { simulateLine } from '../../src-core/simulation/line.ts';
import { simulateLogLine } from '../../src-core/simulation/log-line.ts';
import {
  logLineSchema,
  simulationSchema,
  type LogLineSettings,
  type SimulationSettings,
} from '../../src-core/simulation/settings.ts';
import type { Truth } from '../../src-core/simulation/truth.ts';
import { exportLogLine } from '../export/log-line-files.ts';
import { exportSimulation } from '../export/simulation-files.ts';
import type { Workbench } from './workbench.ts';

/** A folder that is named by all that the simulation depends on. */
function folderFor(dataFolder: string, ...inputs: (string | Float64Array)[]): string {
  const hash = inputs.reduce((sofar, input) => sofar.update(input), createHash('sha256'));
  return join(dataFolder, 'simulated', hash.digest('hex').slice(0, 12));
}

function importWritten(
  workbench: Workbench,
  folder: string,
  name: string,
  truths: Truth[],
): number {
  // A source is known by its file's name.
  const path = join(folder, `simulated-${name}.sgy`);
  renameSync(join(folder, 'data.sgy'), path);
  const { source } = workbench.importFile(path, {});
  workbench.project.sources.saveTruths(source, truths);
  return source;
}

export function importSimulation(
  workbench: Workbench,
  settings: SimulationSettings,
  dataFolder: string,
): number {
  const line = simulateLine(settings);
  const folder = folderFor(dataFolder, JSON.stringify(line.settings));
  exportSimulation(line, folder, true);
  const wavelet =
    settings.wavelet === 'paper'
      ? 'paper'
      : `phase${settings.phase < 0 ? '' : '+'}${settings.phase}`;
  const truths = line.traces.map(({ reflectivity }) => ({ reflectivity, wavelet: line.wavelet }));
  return importWritten(workbench, folder, `${wavelet}-seed${settings.seed}`, truths);
}

export function importLogLine(
  workbench: Workbench,
  log: ImpedanceLog & { name: string },
  settings: LogLineSettings,
  dataFolder: string,
): number {
  const line = simulateLogLine(log, settings);
  const folder = folderFor(dataFolder, JSON.stringify(line.settings), log.time, log.impedance);
  exportLogLine(line, log.name, { folder, overwrite: true });
  const truths = line.reflectivity.map((reflectivity) => ({ reflectivity, wavelet: line.wavelet }));
  return importWritten(workbench, folder, `${parse(log.name).name}-seed${settings.seed}`, truths);
}

/** What made a source, if it was simulated here and the record beside its file is still there. */
export function simulationOf(
  { project }: Workbench,
  source: number,
): SimulationSettings | LogLineSettings | null {
  if (!project.sources.truth(source, 1)) return null;
  try {
    const path = join(dirname(project.sources.get(source).path), 'simulation.json');
    const record = JSON.parse(readFileSync(path, 'utf8'));
    return ('log' in record ? logLineSchema : simulationSchema).strip().parse(record);
  } catch {
    return null;
  }
}

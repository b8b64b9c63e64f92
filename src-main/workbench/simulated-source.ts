import { createHash } from 'node:crypto';
import { readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { simulateLine } from '../../src-core/simulation/line.ts';
import { simulationSchema, type SimulationSettings } from '../../src-core/simulation/settings.ts';
import { exportSimulation } from '../export/simulation-files.ts';
import type { Workbench } from './workbench.ts';

/** Writes simulated traces to the user's data folder, and imports them with their truth. */
export function importSimulation(
  workbench: Workbench,
  settings: SimulationSettings,
  dataFolder: string,
): number {
  const line = simulateLine(settings);
  const digest = createHash('sha256').update(JSON.stringify(line.settings)).digest('hex');
  const folder = join(dataFolder, 'simulated', digest.slice(0, 12));
  exportSimulation(line, folder, true);
  // A source is known by its file's name.
  const wavelet =
    settings.wavelet === 'paper'
      ? 'paper'
      : `phase${settings.phase < 0 ? '' : '+'}${settings.phase}`;
  const path = join(folder, `simulated-${wavelet}-seed${settings.seed}.sgy`);
  renameSync(join(folder, 'data.sgy'), path);
  const { source } = workbench.importFile(path, {});
  const truths = line.traces.map(({ reflectivity }) => ({ reflectivity, wavelet: line.wavelet }));
  workbench.project.sources.saveTruths(source, truths);
  return source;
}

/** What made a source, if it was simulated here and the record beside its file is still there. */
export function simulationOf({ project }: Workbench, source: number): SimulationSettings | null {
  if (!project.sources.truth(source, 1)) return null;
  try {
    const path = join(dirname(project.sources.get(source).path), 'simulation.json');
    return simulationSchema.strip().parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return null;
  }
}

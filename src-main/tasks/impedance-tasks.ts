import { windowReader } from '../../src-core/background/backgrounds.ts';
import { runWellOf } from '../../src-core/background/well-log.ts';
import type { RunSettings, RunWell } from '../../src-core/settings/schema.ts';
import type { Background } from '../../src-core/survey/selection.ts';
import { atWellsFiles, type AtWells } from '../export/impedance-files.ts';
import { withBackground } from '../files/background-file.ts';
import type { Project } from '../store/project.ts';
import { impedanceAtWells } from './impedance-at-wells.ts';
import { workersSource } from './open-source.ts';
import { tiedWells } from './tied-wells.ts';

function readBackgrounds(
  { sources }: Project,
  { source, settings, traces }: { source: number; settings: RunSettings; traces: number[] },
): Promise<[trace: number, Background][]> {
  return withBackground(workersSource.of(sources.get(source)), settings, (file) =>
    traces
      .map(windowReader(file, settings))
      .flatMap(({ trace, background }) => (background ? [[trace, background]] : [])),
  );
}

export const IMPEDANCE_TASKS = {
  runWells: (project: Project, { source, names }: { source: number; names: string[] }): RunWell[] =>
    tiedWells(project, project.sources.get(source), names).map(runWellOf),
  readBackgrounds,
  impedanceAtWells,
  formatAtWells: (_: Project, found: AtWells) => atWellsFiles(found),
};

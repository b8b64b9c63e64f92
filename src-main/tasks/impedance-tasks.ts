import { runWellOf } from '../../src-core/background/well-log.ts';
import type { RunWell } from '../../src-core/settings/schema.ts';
import { atWellsFiles, type AtWells } from '../export/impedance-files.ts';
import type { Project } from '../store/project.ts';
import { impedanceAtWells } from './impedance-at-wells.ts';
import { tiedWells } from './tied-wells.ts';

export const IMPEDANCE_TASKS = {
  runWells: (project: Project, { source, names }: { source: number; names: string[] }): RunWell[] =>
    tiedWells(project, project.sources.get(source), names).map(runWellOf),
  impedanceAtWells,
  formatAtWells: (_: Project, found: AtWells) => atWellsFiles(found),
};

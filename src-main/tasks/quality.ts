import {
  runSpectra,
  SPECTRA_LAYERS,
  type ZoneSpectra,
} from '../../src-core/results/run-spectra.ts';
import type { Score } from '../../src-core/simulation/score.ts';
import { liveSpread } from '../export/spread.ts';
import type { Project } from '../store/project.ts';
import { scoreSavedRun, truthFolderOf } from './score.ts';

export interface QualityView {
  spectra: ZoneSpectra[];
  /** Where the data is a line made from a log. */
  score: Score | null;
}

export function viewQuality(project: Project, run: number): QualityView {
  const spectra = runSpectra(project.runs.result(run), liveSpread(project, run, SPECTRA_LAYERS));
  const folder = truthFolderOf(project, run);
  return { spectra, score: folder ? scoreSavedRun(project, { run, folder }) : null };
}

/** All that a run reads of its source, as the rows of a project, so that it never needs the source again. */
import { windowReader } from '../../src-core/background/backgrounds.ts';
import { isInRanges } from '../../src-core/settings/ranges.ts';
import type { RunSettings, TraceRange } from '../../src-core/settings/schema.ts';
import { aroundOf, fileSurroundings } from '../../src-core/survey/neighbours.ts';
import { withBackground } from '../files/background-file.ts';
import type { Project } from '../store/project.ts';
import { aroundRows, joinRows, windowRows, type Rows } from '../store/rows.ts';
import { workersSource } from './open-source.ts';

interface Request {
  source: number;
  settings: RunSettings;
  /** All of the run's traces; one block of them; and the traces whose neighbours are wanted. */
  selected: TraceRange[];
  traces: number[];
  centres: number[];
}

export function copyInputs({ sources }: Project, request: Request): Promise<Rows> {
  const { source, settings, selected, traces, centres } = request;
  return withBackground(workersSource.of(sources.get(source)), settings, (file) =>
    joinRows(
      windowRows(traces.map(windowReader(file, settings)), settings),
      aroundRows(aroundOf(centres, fileSurroundings(file, settings), isInRanges(selected))),
    ),
  );
}

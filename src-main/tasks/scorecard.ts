/** Reads what a comparison's scorecard is made from: a bounded spread of traces, and any well. */
import type { Scorecard } from '../../src-core/comparison/scorecard.ts';
import { scoredTrace, scoreRuns, type ScoredTrace } from '../../src-core/comparison/scoring.ts';
import { centred } from '../../src-core/comparison/section-figures.ts';
import { widestBand } from '../../src-core/comparison/well-scores.ts';
import type { ComparisonRequest } from '../../src-core/comparison/comparison.ts';
import { InputError } from '../../src-core/errors.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import { wienerFilter } from '../../src-core/signal/wiener.ts';
import type { Project } from '../store/project.ts';
import { readTraces } from './blocks.ts';
import { NO_TIMES_IN_COMMON } from './comparable.ts';
import type { AlignedRuns } from './compare.ts';
import { loadWell } from './load-well.ts';
import { findTrace, tieRun } from './tie.ts';

/** Enough for a steady spectrum and coherence, and few enough to read in a moment. */
const MOST_PATCHES = 48;
const MOST_SAMPLES = 100_000;

function spreadOf<T>({ traces }: Project, run: number, items: T[]): T[] {
  const { length } = traces.firstWindow(run).samples;
  return evenSpread(items, Math.min(MOST_PATCHES, Math.ceil(MOST_SAMPLES / length)));
}

/** The Wiener filter that stands beside a run, designed on a spread of its windows. */
export function wienerBaseline(
  project: Project,
  run: number,
): (data: Float64Array) => Float64Array {
  const spread = spreadOf(project, run, project.traces.numbers(run));
  const filter = wienerFilter(
    spread.map((one) => centred(project.traces.window(run, one).samples)),
  );
  return (data) => filter(centred(data));
}

export function scoreComparison(
  project: Project,
  { runs, traces, live, dt, well }: AlignedRuns & Pick<ComparisonRequest, 'well'>,
): Scorecard {
  const ids = runs.map(({ run }) => run);
  const wiener = wienerBaseline(project, ids[0]);
  const read = (trace: number): ScoredTrace =>
    scoredTrace(
      ids.flatMap((run) => readTraces(project, run, [trace])),
      wiener,
    );
  const patches = spreadOf(project, ids[0], sideBySide(traces, live))
    .map((patch) => patch.map(read).filter(({ sections }) => sections[0].length > 1))
    .filter((patch) => patch.length > 0);
  if (patches.length === 0) throw new InputError(NO_TIMES_IN_COMMON);
  if (!well) return scoreRuns({ runs, dt, patches });

  const request = { ...well, run: ids[0] };
  const asked =
    well.trace ?? (traces.length === 1 && well.well === undefined ? traces[0] : undefined);
  const trace = asked ?? findTrace(project, loadWell(project, request), request);
  checkShared(traces, trace);
  const bandHz = well.settings.bandHz ?? widestBand(runs.map(({ summary }) => summary.bandHz));
  // A stretch would be fitted to the first run, and so favour it.
  const settings = { ...well.settings, bandHz, stretch: false };
  const tie = tieRun(project, { ...request, trace, settings });
  const atWell = { tie, trace: read(trace), windows: settings.windows };
  return scoreRuns({ runs, dt, patches, well: atWell });
}

/** The live traces two by two where they are neighbours, and the rest alone. */
function sideBySide(traces: number[], live: number[]): number[][] {
  const isLive = new Set(live);
  const patches: number[][] = [];
  for (let index = 0; index < traces.length; index++) {
    if (!isLive.has(traces[index])) continue;
    patches.push(
      isLive.has(traces[index + 1]) ? [traces[index], traces[++index]] : [traces[index]],
    );
  }
  return patches;
}

function checkShared(traces: number[], trace: number): void {
  if (traces.includes(trace)) return;
  const shared =
    traces.length > 1 ? `traces ${traces[0]} to ${traces.at(-1)}` : `trace ${traces[0]}`;
  throw new InputError(
    `Not all of these runs have trace ${trace}: they share ${shared}. Compare runs that cover the well.`,
  );
}

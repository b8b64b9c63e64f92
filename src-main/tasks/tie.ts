import { InputError } from '../../src-core/errors.ts';
import type { Correction } from '../../src-core/tie/correction.ts';
import { tiedDepth, wellInTime } from '../../src-core/tie/log-in-time.ts';
import type { MadeTie } from '../../src-core/tie/saved-tie.ts';
import { parseTieSettings, type TieRequest } from '../../src-core/tie/settings.ts';
import { tieWell } from '../../src-core/tie/tie-well.ts';
import type { Tie } from '../../src-core/tie/tie.ts';
import { tieEstimate } from '../../src-core/tie/tied-estimate.ts';
import { locationAt, nearestTrace } from '../../src-core/wells/placing.ts';
import type { Well } from '../../src-core/wells/well.ts';
import type { Project } from '../store/project.ts';
import { joinRows, resultRows, windowRows, type Rows } from '../store/rows.ts';
import { readTraces } from './blocks.ts';
import { loadWell } from './load-well.ts';
import { Survey } from './well-places.ts';

/** Lays a well's log against one trace of a finished run. It changes nothing. */
export function tieRun(project: Project, request: TieRequest): Tie {
  return makeTie(project, request).tie;
}

/** The same, with all that saving it takes. */
export function makeTie(project: Project, asked: TieRequest): MadeTie {
  const settings = parseTieSettings(asked.settings);
  const request = { ...asked, settings };
  const run = project.runs.result(request.run);
  const well = loadWell(project, request);
  const trace = request.trace ?? findTrace(project, well, request);
  const window = project.traces.window(request.run, trace);
  const { summary, estimate } = project.traces.result(request.run, trace);
  if (summary.dead) {
    throw new InputError(`Trace ${trace} is dead. Choose a live one beside it, with --trace.`);
  }
  const tie = tieWell({ well, run, window, reflectivity: estimate.reflectivity, settings });
  return { request: { ...request, trace }, well, tie };
}

/** A block of a run's traces, corrected by a tie. */
export function tieTraces(
  project: Project,
  { run, traces, correction }: { run: number; traces: number[]; correction: Correction },
): Rows {
  const { settings } = project.runs.get(run);
  const saved = readTraces(project, run, traces);
  const windows = saved.map(({ window }) => window);
  const results = saved.map((one) => ({
    ...one,
    estimate: tieEstimate(one.estimate, correction, one.window.dt),
  }));
  const layers = project.traces.layersOf(run);
  return joinRows(windowRows(windows, settings), resultRows(results, windows, settings, layers));
}

/** A run's only trace; or the nearest to the hole where it is tied; or that of the well's last tie. */
export function findTrace(project: Project, well: Well, request: TieRequest): number {
  const { run, settings } = request;
  const survey = new Survey(project, { run });
  const { traces, source } = survey;
  if (traces.length === 1 && request.well === undefined) return traces[0].trace;
  const { t0, dt, samples } = project.traces.firstWindow(run);
  const windows = settings.windows ?? [{ start: t0, end: t0 + dt * samples.length }];
  const location = locationAt(well, tiedDepth(wellInTime(well, settings), windows));
  const found = survey.place(well.name, location);
  if (typeof found !== 'string') return found.trace;
  if (nearestTrace(location, traces)) throw new InputError(found);
  const earlier = request.well === undefined ? [] : project.ties.ofWell(request.well, source);
  const known = traces.length === 1 ? traces[0] : earlier.at(-1);
  if (known && project.traces.has(run, known.trace)) return known.trace;
  throw new InputError(
    `Run ${run} has ${traces.length} traces, from ${traces[0].trace} to ${traces.at(-1)?.trace}. ` +
      `Name the one at the well with --trace. ${found}`,
  );
}

/** A saved run's impedance at each well that lies on it. */
import { impedanceAtWell, type WellRole } from '../../src-core/background/at-well.ts';
import { wellBackgrounds } from '../../src-core/background/from-wells.ts';
import { runWellOf } from '../../src-core/background/well-log.ts';
import { planBed } from '../../src-core/beds/redraw.ts';
import { InputError } from '../../src-core/errors.ts';
import type { TraceEstimate } from '../../src-core/layers/registry.ts';
import { estimateTrace } from '../../src-core/results/estimate.ts';
import { bandsOf, posteriorOf } from '../../src-core/results/posterior.ts';
import { deconvolveTrace, gatherFor } from '../../src-core/run/second-stage.ts';
import { hasBackground, type RunWell, type TimeWindow } from '../../src-core/settings/schema.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import type { AtWells } from '../export/impedance-files.ts';
import type { Project } from '../store/project.ts';
import { drawnRun } from './bed-tasks.ts';
import { workersSource } from './open-source.ts';
import { tiedWells } from './tied-wells.ts';

export interface AtWellsRequest {
  run: number;
  /** The times to score. */
  window?: TimeWindow;
}

interface Outcome {
  window: TraceWindow;
  estimate: TraceEstimate;
}

/** The same draws under the background of the other wells. */
function leftOut(project: Project, run: number, well: RunWell): Outcome {
  const { source, settings } = project.runs.get(run);
  const { drawn } = drawnRun(project, run);
  const wells = settings.wells?.filter(({ name }) => name !== well.name);
  const own = project.traces.window(drawn, well.trace);
  const file = workersSource.of(project.sources.get(source));
  const window = { ...own, background: wellBackgrounds(file, { ...settings, wells })(own) };
  const sampled = project.reading(() => project.chains.load(drawn));
  const { shared } = planBed({ sampled });
  if (shared) {
    const gather = gatherFor(window, project.surroundings.of(drawn), shared);
    return { window, estimate: deconvolveTrace(gather, shared).estimate };
  }
  const posterior = posteriorOf({
    ...sampled,
    plan: { ...sampled.plan, background: window.background },
  });
  return { window, estimate: estimateTrace(posterior, bandsOf(posterior)).estimate };
}

export function impedanceAtWells(
  project: Project,
  { run, window: scored }: AtWellsRequest,
): AtWells {
  const { runs, traces, sources, ties } = project;
  const { settings, summary } = runs.result(run);
  if (!hasBackground(settings)) {
    throw new InputError(
      `Run ${run} has no absolute impedance. Run the data again with --wells or --background.`,
    );
  }
  const source = sources.get(runs.get(run).source);
  const own = settings.wells ?? [];
  const others = project.wells
    .names()
    .filter((name) => !own.some((well) => well.name === name))
    .filter((name) => ties.ofWell(name, source).length > 0);
  const found: AtWells = { run, wells: [], notes: [] };

  function score(well: RunWell, role: WellRole, { window, estimate }: Outcome): boolean {
    const { absoluteImpedance, absoluteImpedanceQ05: q05, absoluteImpedanceQ95: q95 } = estimate;
    const background = window.background?.logImpedance;
    const impedance = { result: absoluteImpedance, q05, q95 };
    const at =
      background &&
      impedanceAtWell({
        well,
        role,
        window,
        background,
        impedance,
        bandHz: summary.bandHz,
        scored,
      });
    if (at) found.wells.push(at);
    else
      found.notes.push(`Too little of the log of ${well.name} lies in the times that are scored.`);
    return at !== undefined;
  }

  for (const well of [...own, ...tiedWells(project, source, others).map(runWellOf)]) {
    if (!traces.has(run, well.trace)) {
      found.notes.push(`${well.name} is at trace ${well.trace}, which run ${run} does not have.`);
      continue;
    }
    if (!well.good)
      found.notes.push(`The tie of ${well.name} is weak, so its log may be misplaced.`);
    const role = own.includes(well) ? (settings.background ? 'calibrating' : 'own') : 'blind';
    const isScored = score(well, role, traces.read(run, well.trace));
    if (!isScored || role !== 'own' || own.length < 2) continue;
    try {
      score(well, 'left out', leftOut(project, run, well));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      found.notes.push(`${well.name} could not be left out. ${error.message}`);
    }
  }
  if (found.wells.some(({ role }) => role === 'left out')) {
    found.notes.push(
      "A well that is left out has no part in the background, but still has in the run's phase and scale.",
    );
  }
  if (found.wells.length > 0) return found;
  throw new InputError(
    [
      `No tied well lies on run ${run}.`,
      ...found.notes,
      'Save a tie on this data, and run the traces at that well.',
    ].join(' '),
  );
}

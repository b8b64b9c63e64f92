/** Laying horizons on traces, and tracking them. */
import { InputError } from '../../src-core/errors.ts';
import { timesOnTraces } from '../../src-core/horizons/coverage.ts';
import type { Layout } from '../../src-core/horizons/layout.ts';
import type { NamedHorizon } from '../../src-core/horizons/named-horizon.ts';
import { joinedPicks, picksOf } from '../../src-core/horizons/tracked-picks.ts';
import {
  startTracking,
  trackableFile,
  trackFurther,
  type Seed,
  type Trackable,
  type Tracking,
} from '../../src-core/horizons/tracking.ts';
import type { LayerName } from '../../src-core/layers/registry.ts';
import { RESULT_LAYER } from '../../src-core/plot/quality.ts';
import type { Project } from '../store/project.ts';
import { workersSource } from './open-source.ts';

/** A source's traces, or a run's: by default its band-limited result. */
export type TracesOf = { source: number } | { run: number; layer?: LayerName | 'data' };

export interface LaidHorizons {
  /** The traces' numbers, rising, and where they lie. */
  layout: Layout;
  horizons: {
    id: number;
    name: string;
    /** For each trace, in seconds; NaN where the horizon has none. */
    times: Float64Array;
    /** Why it has none at all, as when it belongs to another survey. */
    trouble?: string;
  }[];
}

/** About a second's work. */
const TRACES_A_STEP = 10_000;

function tracesOf({ sources, runs, traces, horizons }: Project, of: TracesOf): Trackable {
  if ('source' in of) return trackableFile(workersSource.of(sources.get(of.source)));
  const { run, layer = RESULT_LAYER } = of;
  runs.get(run);
  return {
    layout: horizons.layoutOf(run),
    dt: traces.firstWindow(run).dt,
    read: (trace) =>
      layer === 'data' ? traces.window(run, trace) : traces.layer(run, trace, layer),
  };
}

/** The saved horizons, or those named, for drawing on sections and maps. */
export function layHorizons(
  project: Project,
  { names, ...of }: TracesOf & { names?: string[] },
): LaidHorizons {
  const { layout } = tracesOf(project, of);
  const records = project.horizons.list().filter(({ name }) => names?.includes(name) ?? true);
  const horizons = records.map(({ id, name }) => {
    try {
      return { id, name, times: timesOnTraces(project.horizons.get(name), layout).times };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { id, name, times: layout.trace.map(() => NaN), trouble: error.message };
    }
  });
  return { layout, horizons };
}

interface TrackingStep {
  on: TracesOf;
  seed: Seed;
  /** The saved horizon that is being added to. */
  extending?: string;
  /** The step before this one. */
  from?: Tracking;
}

/** The last step gives the horizon, and how many of its picks are new. */
export function trackSome(
  project: Project,
  { on, seed, extending, from }: TrackingStep,
): { tracking: Tracking; done?: Omit<NamedHorizon, 'name'> & { added: number } } {
  if ('run' in on) project.runs.result(on.run);
  const data = tracesOf(project, on);
  const earlier = extending === undefined ? undefined : project.horizons.get(extending);
  const picked = (): Float64Array | undefined =>
    earlier && timesOnTraces(earlier, data.layout).times;
  const tracking = trackFurther(data, from ?? startTracking(data, seed, picked()), TRACES_A_STEP);
  if (tracking.offers.length > 0) return { tracking };
  const old = picked();
  const times = tracking.times.map((time, index) =>
    Number.isNaN(old?.[index] ?? NaN) ? time : NaN,
  );
  const more = picksOf(data.layout, times);
  const picks = earlier ? joinedPicks(earlier.picks, more) : more;
  return { tracking, done: { picks, matching: earlier?.matching ?? {}, added: more.times.length } };
}

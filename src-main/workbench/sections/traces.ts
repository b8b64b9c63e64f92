import { differenceTrace } from '../../../src-core/comparison/compare-trace.ts';
import type { RunAlignment } from '../../../src-core/comparison/comparison.ts';
import { InputError } from '../../../src-core/errors.ts';
import type { Trace } from '../../../src-core/formats/trace-file.ts';
import { difference } from '../../../src-core/numerics/vectors.ts';
import { rangeAround } from '../../../src-core/settings/ranges.ts';
import type { TraceRange } from '../../../src-core/settings/schema.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';
import type { Project } from '../../store/project.ts';
import type { RunLayer, SectionOf } from '../api.ts';
import { commonAxes } from '../../tasks/comparable.ts';
import { compareOneTrace } from '../../tasks/compare.ts';
import type { Workbench } from '../workbench.ts';
import { previewTrace, wienerOfRun } from './preview.ts';
import { remembered } from './remembered.ts';

/** The traces of a section, wherever they are kept, by their numbers in the source. */
export interface SectionTraces {
  traces: TraceRange;
  dt: number;
  read(trace: number): Trace;
}

export const NO_TRACE: Trace = { samples: new Float64Array(0), t0: 0, position: {} };

export function sectionTraces(workbench: Workbench, of: SectionOf): SectionTraces {
  if ('source' in of) return sourceTraces(workbench, of.source);
  if ('wiener' in of) return wienerTraces(workbench.project, of.wiener);
  if ('difference' in of) return differenceTraces(workbench.project, of.difference);
  return runTraces(workbench.project, of.run, of.layer);
}

function sourceTraces(workbench: Workbench, source: number): SectionTraces {
  const { name, info } = workbench.project.sources.get(source);
  return {
    traces: { first: 1, last: info.traces, step: 1 },
    // A file with no interval is previewed by sample number.
    dt: info.dt ?? 1,
    read(trace) {
      if (trace > info.traces) throw new InputError(`${name} has no trace ${trace}.`);
      return workbench.withSource(source, (file) => file.readTrace(trace - 1));
    },
  };
}

export function readLayer(
  project: Project,
  run: number,
  trace: number,
  layer: RunLayer,
): TraceWindow {
  const { traces } = project;
  if (layer === 'preview') return previewTrace(project, run, trace);
  if (layer === 'data') return traces.data(run, trace);
  if (layer !== 'residual') return traces.layer(run, trace, layer);
  const window = traces.data(run, trace);
  return {
    ...window,
    samples: difference(window.samples, traces.layer(run, trace, 'fit').samples),
  };
}

type Axes = Pick<SectionTraces, 'traces' | 'dt'>;

const axesOfRun = remembered((project, run): Axes => {
  project.runs.get(run);
  return {
    traces: rangeAround(project.traces.numbers(run)),
    dt: project.traces.firstWindow(run).dt,
  };
});

const axesInCommon = remembered((project, ...runs): Axes => {
  runs.forEach((run) => project.runs.result(run));
  const { traces, dt } = commonAxes(project, runs);
  return { traces: rangeAround(traces), dt };
});

/** Traces chosen by their lines need not be evenly spaced, and leave gaps. */
function runTraces(project: Project, run: number, layer: RunLayer): SectionTraces {
  return {
    ...axesOfRun(project, run),
    read: (trace) =>
      project.traces.has(run, trace) ? readLayer(project, run, trace, layer) : NO_TRACE,
  };
}

function wienerTraces(project: Project, run: number): SectionTraces {
  const data = runTraces(project, run, 'data');
  const filter = wienerOfRun(project, run);
  return {
    ...data,
    read(number) {
      const trace = data.read(number);
      return trace === NO_TRACE ? trace : { ...trace, samples: filter(trace.samples) };
    },
  };
}

function differenceTraces(project: Project, alignments: RunAlignment[]): SectionTraces {
  const runs = alignments.map(({ run }) => run);
  return {
    ...axesInCommon(project, ...runs),
    read(trace) {
      if (!runs.every((run) => project.traces.has(run, trace))) return NO_TRACE;
      const compared = compareOneTrace(project, { alignments, seedGroups: [], trace });
      const { t0 = 0, differences } = differenceTrace(compared);
      return { t0, samples: Float64Array.from(differences[0]), position: {} };
    },
  };
}

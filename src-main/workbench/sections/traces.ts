import { differenceTrace } from '../../../src-core/comparison/compare-trace.ts';
import type { RunAlignment } from '../../../src-core/comparison/comparison.ts';
import { InputError } from '../../../src-core/errors.ts';
import type { Trace } from '../../../src-core/formats/trace-file.ts';
import type { TraceRange } from '../../../src-core/model/settings.ts';
import type { Project } from '../../store/project.ts';
import type { RunLayer, SectionOf } from '../api.ts';
import { comparableRuns } from '../comparable.ts';
import { compareOneTrace } from '../compare.ts';
import type { Workbench } from '../workbench.ts';

/** The traces of a section, wherever they are kept, by their numbers in the source. */
export interface SectionTraces {
  traces: TraceRange;
  dt: number;
  read(trace: number): Trace;
}

export function sectionTraces(workbench: Workbench, of: SectionOf): SectionTraces {
  if ('source' in of) return sourceTraces(workbench, of.source);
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

function runTraces({ traces }: Project, run: number, layer: RunLayer): SectionTraces {
  const range = rangeOf(traces.numbers(run));
  return {
    traces: range,
    dt: traces.window(run, range.first).dt,
    read(trace) {
      const window = traces.window(run, trace);
      if (layer === 'data') return window;
      const { estimate } = traces.result(run, trace);
      if (layer !== 'residual') return { ...window, samples: estimate[layer] };
      return { ...window, samples: window.samples.map((value, i) => value - estimate.fit[i]) };
    },
  };
}

function differenceTraces(project: Project, pair: RunAlignment[]): SectionTraces {
  const { traces, dt } = comparableRuns(
    project,
    pair.map(({ run }) => run),
  );
  return {
    traces: rangeOf(traces),
    dt,
    read(trace) {
      const { t0 = 0, differences } = differenceTrace(compareOneTrace(project, pair, [], trace));
      return { t0, samples: Float64Array.from(differences[0]), position: {} };
    },
  };
}

/** A run's traces are evenly spaced, and so are those that two runs share. */
function rangeOf(numbers: number[]): TraceRange {
  const [first = 1, second = first + 1] = numbers;
  return { first, last: numbers[numbers.length - 1], step: second - first };
}

import type {
  AlignedEstimate,
  Comparison,
  PooledEstimate,
  TraceComparison,
} from '../../../src-core/comparison/comparison.ts';
import {
  inMilliseconds,
  LAG,
  sharedRange,
  TIME,
  type Plot,
  type Series,
} from '../../charts/plot.ts';
import { labelsOf } from './alignments.ts';

/** On dense data most samples are disputed, and their rings would hide the trace. */
const MOST_RINGED_SHARE = 0.1;

/** What the tabs that show one trace of a comparison are given. */
export interface TraceProps {
  comparison: Comparison;
  trace: TraceComparison;
  aligned: boolean;
}

function estimatesOf({ trace, aligned }: TraceProps): AlignedEstimate[] {
  return aligned ? trace.aligned : trace.inPlace;
}

export function overlayPlots(props: TraceProps): Plot[] {
  const labels = labelsOf(props.comparison);
  const series = (key: keyof AlignedEstimate): Series[] =>
    estimatesOf(props).map((one, run) => ({
      label: labels[run],
      colour: run,
      x: props.trace.time,
      y: one[key],
    }));
  return [
    {
      title: 'Reflectivity',
      xLabel: TIME,
      yLabel: 'Posterior mean',
      series: series('reflectivity'),
    },
    {
      title: 'Spike probability',
      xLabel: TIME,
      yLabel: 'Probability',
      yRange: [0, 1.05],
      series: series('spikeProbability'),
    },
  ];
}

export function sharedSpikesPlot({
  comparison: { runs },
  trace: { spikes, time },
}: TraceProps): Plot {
  const found = (words: string, colour: Series['colour'], byAll: boolean): Series => {
    const chosen = spikes.filter(({ foundBy }) => (foundBy.length === runs.length) === byAll);
    return {
      label: `${chosen.length} found by ${words}`,
      kind: 'stems',
      colour,
      x: chosen.map((spike) => spike.time),
      y: chosen.map(({ foundBy }) => foundBy.length),
    };
  };
  const baseline: Series = { colour: 'muted', x: [time[0], time[time.length - 1]], y: [0, 0] };
  return {
    title: 'Spikes in common, once aligned',
    xLabel: TIME,
    yLabel: 'Found by',
    yRange: [0, runs.length + 0.3],
    wholeY: true,
    series: [found('all', 'ink', true), found('only some', 4, false), baseline],
  };
}

/** One chart a run, all to one scale, with the spikes of its marginal MAP. */
export function sideBySidePlots(props: TraceProps): Plot[] {
  const { time: x, spikes } = props.trace;
  const estimates = estimatesOf(props);
  const yRange = sharedRange(
    estimates.flatMap((one) => [one.reflectivityQ05, one.reflectivityQ95]),
  );
  return estimates.map((one, colour) => {
    const { run, name } = props.comparison.runs[colour];
    const series: Series[] = [
      { label: 'Mean', colour, x, y: one.reflectivity },
      { label: '90%', kind: 'band', colour, x, y: one.reflectivityQ05, upper: one.reflectivityQ95 },
    ];
    const disputed = spikes.filter(
      ({ foundBy }) => foundBy.includes(run) && foundBy.length < estimates.length,
    );
    if (props.aligned && disputed.length <= MOST_RINGED_SHARE * x.length) {
      series.push({
        label: 'Spikes that others miss',
        kind: 'rings',
        colour: 'ink',
        x: disputed.map(({ time }) => time),
        y: disputed.map(({ amplitude }) => amplitude),
      });
    }
    return { title: `#${run} ${name}`, xLabel: TIME, yLabel: 'Reflectivity', yRange, series };
  });
}

export function waveletsPlot(comparison: Comparison): Plot {
  const x = inMilliseconds(comparison.wavelets.time);
  return {
    title: 'Aligned wavelets, 90%',
    xLabel: LAG,
    yLabel: 'Amplitude',
    series: comparison.wavelets.runs.flatMap(({ amplitude, q05, q95 }, colour): Series[] => [
      { colour, x, y: amplitude },
      { kind: 'band', colour, x, y: q05, upper: q95 },
    ]),
  };
}

export function pooledPlots(x: Float64Array, pooled: PooledEstimate): Plot[] {
  const { reflectivity, reflectivitySd, spikeProbability } = pooled;
  const [y, upper] = [-1, 1].map((sign) =>
    reflectivity.map((mean, i) => mean + sign * reflectivitySd[i]),
  );
  return [
    {
      title: 'Pooled reflectivity',
      xLabel: TIME,
      yLabel: 'Reflectivity',
      series: [
        { label: 'Mean', colour: 'ink', x, y: reflectivity },
        { label: '± 1 sd', kind: 'band', colour: 'muted', x, y, upper },
      ],
    },
    {
      title: 'Pooled spike probability',
      xLabel: TIME,
      yLabel: 'Probability',
      yRange: [0, 1.05],
      series: [{ kind: 'steps', colour: 'ink', x, y: spikeProbability }],
    },
  ];
}

export function agreementByTracePlot(comparison: Comparison): Plot {
  const [first, ...others] = labelsOf(comparison);
  return {
    title: `Aligned reflectivity against that of ${first}, along the line`,
    xLabel: 'Trace',
    yLabel: 'Correlation',
    series: comparison.agreementByTrace.map((y, i) => ({
      label: others[i],
      colour: i + 1,
      x: comparison.traces,
      y,
    })),
  };
}

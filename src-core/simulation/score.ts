/** A result against the truth, beside what the input and a Wiener filter make of it. */
import { filterByBand } from '../layers/by-band.ts';
import { Z95 } from '../numerics/normal-quantile.ts';
import { correlation } from '../numerics/summary.ts';
import { laggedProduct, squaredNorm } from '../numerics/vectors.ts';
import { endToEnd } from '../planning/series.ts';
import type { RunResult } from '../results/result.ts';
import { bandPass } from '../signal/band-pass.ts';
import { filterInBand, type Band } from '../signal/band.ts';
import { nearestPhase } from '../signal/phase.ts';
import { wienerFilter } from '../signal/wiener.ts';
import { bandInCycles } from '../tie/search.ts';

/** In cycles a sample: 5, 10, 60 and 70 Hz at 4 ms. */
const USUAL_BAND: Band = [0.02, 0.04, 0.24, 0.28];
/** The samples at each end that are left out, since the rock beyond the window shows in them. */
const EDGE = 15;

/** One trace's window, and the run's band-limited estimate of it. */
export interface ScoredTrace {
  data: Float64Array;
  truth: Float64Array;
  estimate: Float64Array;
  sd: Float64Array;
}

export interface Score {
  traces: number;
  bandHz: number[];
  /** With the true reflectivity, in that band, with no shift and no change of sign. */
  correlation: { input: number; wiener: number; result: number };
  /** The share of samples whose truth is inside the 90% interval, after one scale for the line. */
  coverage: number;
  /** In degrees. `inside` is null where the phase was held. */
  phase: { truth: number; used: number; error: number; inside: boolean | null };
}

function inner(traces: Float64Array[]): Float64Array {
  return endToEnd(
    traces.map((trace) => {
      const edge = Math.min(EDGE, trace.length >> 2);
      return trace.subarray(edge, trace.length - edge);
    }),
  );
}

/** The intervals are for the reflectivity in the run's own band, which may change with time. */
function inRunsBand(truth: Float64Array, { summary, byTime }: RunResult, dt: number): Float64Array {
  const rows = (byTime ?? [summary]).map(({ bandHz }) => Float64Array.from(bandHz, (f) => f * dt));
  const step = truth.length / rows.length;
  return filterByBand(
    { bands: { step, rows }, firstSite: step / 2, blueing: 0 },
    truth.length,
    (band, first, end) => filterInBand(truth.subarray(first, end), band),
  ).bandlimited;
}

function coverageOf(traces: ScoredTrace[], run: RunResult, dt: number): number {
  const truth = inner(traces.map((trace) => inRunsBand(trace.truth, run, dt)));
  const estimate = inner(traces.map((trace) => trace.estimate));
  const sd = inner(traces.map((trace) => trace.sd));
  // A blind run cannot know the scale. It is not let off a wrong sign.
  const scale = Math.abs(laggedProduct(estimate, truth, 0)) / squaredNorm(estimate);
  const held = truth.filter(
    (value, n) => Math.abs(value - scale * estimate[n]) <= Z95 * scale * sd[n],
  );
  return held.length / truth.length;
}

/** The Wiener filter is told the phase if the run was, and else takes it as zero. */
export function scoreRun(
  run: RunResult,
  traces: ScoredTrace[],
  { dt, phaseDeg, bandHz }: { dt: number; phaseDeg: number; bandHz?: number[] },
): Score {
  const band = bandHz ? bandInCycles(bandHz, dt) : USUAL_BAND;
  const filtered = (series: Float64Array[]): Float64Array => inner(series.map(bandPass(band)));
  const truth = filtered(traces.map((trace) => trace.truth));
  const data = traces.map((trace) => trace.data.map((value) => value || 0));
  const { mean: used, q05, q95, fixed } = run.summary.parameters.phase_deg;
  const nearest = nearestPhase(phaseDeg, used);
  return {
    traces: traces.length,
    bandHz: band.map((corner) => Number((corner / dt).toPrecision(6))),
    correlation: {
      input: correlation(filtered(data), truth),
      wiener: correlation(
        filtered(data.map(wienerFilter(data, { phaseDeg: fixed ? used : 0 }))),
        truth,
      ),
      result: correlation(filtered(traces.map((trace) => trace.estimate)), truth),
    },
    coverage: coverageOf(traces, run, dt),
    phase: {
      truth: phaseDeg,
      used,
      error: used - nearest,
      inside: fixed ? null : q05 <= nearest && nearest <= q95,
    },
  };
}

/** A score as the rows of a table. */
export function scoreRows({ bandHz, correlation, coverage, phase }: Score): string[][] {
  const where =
    phase.inside === null ? '' : `, ${phase.inside ? 'inside' : 'outside'} its interval`;
  const band = `${bandHz[0]} to ${bandHz[3]} Hz`;
  return [
    [`Correlation of the result, ${band}`, correlation.result.toFixed(3)],
    ['Correlation of a Wiener filter', correlation.wiener.toFixed(3)],
    ['Correlation of the input', correlation.input.toFixed(3)],
    ['Truth inside the 90% intervals', `${Math.round(100 * coverage)}%`],
    [phase.inside === null ? 'Phase held' : 'Phase used', `${Math.round(phase.used)}°`],
    ['True phase', `${Math.round(phase.truth)}°${where}`],
  ];
}

/** Several sections against one well: in one band, over the same windows, with no phase fitted. */
import { resample } from '../formats/resample.ts';
import { quantileOfSorted } from '../numerics/summary.ts';
import { norm, paddedSlice, sum } from '../numerics/vectors.ts';
import type { TimeWindow } from '../settings/schema.ts';
import { bandPass } from '../signal/band-pass.ts';
import { judgeTie } from '../tie/chance.ts';
import { DelayedSeries, STEPS_A_SAMPLE } from '../tie/delayed-series.ts';
import { matchSeries } from '../tie/matching.ts';
import { fitNotes } from '../tie/notes.ts';
import { bandInCycles, delaySteps } from '../tie/search.ts';
import type { Tie } from '../tie/tie.ts';
import { chooseWindows } from '../tie/windows.ts';
import type { WellScore, WellTrial } from './scorecard.ts';

/** Samples beyond the delays' reach, for the band's filter to ring in. */
const FILTER_MARGIN = 128;
/** However long the log, its own errors leave this much doubt. */
const LEAST_MARGIN = 0.01;

type Axis = { t0: number; dt: number; length: number };

/** A run gains from each frequency that it resolves, and loses by each that it invents. */
export function widestBand(bands: number[][]): number[] {
  return [Math.min, Math.min, Math.max, Math.max].map((pick, corner) =>
    pick(...bands.map((band) => band[corner])),
  );
}

export function wrappedPhase(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360) + 0;
}

/** `tie` is any at that trace, for its log, band and delays. The `traces` all lie on `axis`. */
export function scoreAtWell(
  tie: Tie,
  traces: Float64Array[],
  axis: Axis,
  asked?: TimeWindow[],
): { trial: WellTrial; scores: WellScore[] } {
  const { dt, bandHz } = tie;
  const inBand = bandPass(bandInCycles(bandHz, dt));
  const { windows, covered, notes } = chooseWindows(asked, tie.log, axis);
  const search = { windows, steps: delaySteps(tie.delays, dt).steps, dt, phase: true };
  const first = Math.round((axis.t0 - tie.time[0]) / dt);
  const log = delayedLog(tie, first, axis.length).filtered(inBand);
  const matches = traces.map((trace) => matchSeries(inBand(trace), log, search));
  const scores = matches.map(({ correlation, windows, fit, observed }): WellScore => ({
    correlation,
    byWindow: windows.map((window) => window.correlation),
    phaseErrorDeg: wrappedPhase(fit.phaseDeg + (fit.polarity > 0 ? 0 : 180)),
    delay: quantileOfSorted(Float64Array.from(windows, ({ delay }) => delay).sort(), 0.5),
    trace: withUnitRms(observed),
  }));
  const seconds = dt * sum(windows.map(({ first, stop }) => stop - first));
  const best = matches.reduce((top, one) => (one.correlation > top.correlation ? one : top));
  // What the tie says of its files holds for all; what it says of its own fit gives way to the best one's.
  const ofItsFit = fitNotes({ ...tie, fit: tie.estimate.fit }, tie.delays, dt);
  const judgement = judgeTie(best.fit.correlation, best.observed, { log, covered }, search);
  const ofBestFit = fitNotes({ fit: best.fit, judgement }, tie.delays, dt);
  const ofFiles = tie.notes.filter((note) => !ofItsFit.includes(note));
  const logged = log
    .delayed(0, 0, axis.length)
    .map((value, n) => (Number.isNaN(tie.log.reflectivity[first + n]) ? NaN : value));
  return {
    scores,
    trial: {
      name: tie.well,
      trace: tie.trace,
      bandHz,
      windows: windows.map(({ start, end }) => ({ start, end })),
      margin: Math.max(LEAST_MARGIN, standardError(best.correlation, bandHz, seconds)),
      time: tie.time.slice(first, first + axis.length),
      log: withUnitRms(logged),
      notes: [...new Set([...ofFiles, ...notes, ...ofBestFit])],
      guesses: tie.guesses,
    },
  };
}

function delayedLog({ log, delays, dt }: Tie, first: number, length: number): DelayedSeries {
  const margin = FILTER_MARGIN + Math.ceil(Math.max(-delays.start, delays.end, 0) / dt);
  const known = log.reflectivity.map((value) => value || 0);
  const padded = paddedSlice(known, first - margin, length + 2 * margin);
  const copies = Array.from(
    { length: STEPS_A_SAMPLE },
    (_, step) => resample(padded, -step / STEPS_A_SAMPLE, 1, padded.length).samples,
  );
  return new DelayedSeries(copies, margin);
}

/** Of a correlation r, (1 − r²)/√n: a band of B Hz has n = 2BT independent values in T seconds. */
function standardError(r: number, [a, b, c, d]: number[], seconds: number): number {
  return (1 - r * r) / Math.sqrt((c + d - a - b) * seconds);
}

function withUnitRms(values: Float64Array): Float64Array {
  const known = values.filter(Number.isFinite);
  const rms = norm(known) / Math.sqrt(known.length) || 1;
  return values.map((value) => value / rms);
}

import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import { spansOf } from '../../src-core/settings/ranges.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { smoothedPower } from '../../src-core/signal/spectrum.ts';
import { readWindow, selectedTraces } from '../../src-core/survey/selection.ts';

export interface SelectionView {
  /** The first and the last trace of each unbroken stretch of the selection. */
  spans: [number, number][];
  /** The middle trace of the selection. */
  trace: { trace: number; t0: number; dt: number; samples: Float64Array };
  /** The mean over a spread of its traces, in dB below the peak. */
  spectrum: { frequency: Float64Array; decibels: Float64Array };
}

/** Enough to smooth the spectrum, and few enough to follow the user's typing. */
const TRACES_AVERAGED = 12;
/** The spectrum of a longer window is that of its start, to keep the answer prompt. */
const MOST_SAMPLES = 20_000;
/** The plot is small: lags up to half its bins give all the detail that it can show. */
const BINS = 128;
const MAX_LAG = 64;
/** Below the range of any recording, so that an empty bin can be drawn. */
const FLOOR_DB = -80;

/** A look at what a run would be given. */
export function viewSelection(file: TraceFile, settings: RunSettings): SelectionView {
  const traces = selectedTraces(file, settings);
  const { trace, t0, dt, samples } = readWindow(file, traces[traces.length >> 1], settings);
  const total = new Float64Array(BINS + 1);
  for (const other of evenSpread(traces, TRACES_AVERAGED)) {
    const window = readWindow(file, other, settings).samples.subarray(0, MOST_SAMPLES);
    const filled = window.map((value) => value || 0);
    const power = smoothedPower(filled, Math.min(MAX_LAG, filled.length >> 1), BINS);
    power.forEach((value, bin) => (total[bin] += value));
  }
  const peak = Math.max(...total) || 1;
  return {
    spans: spansOf(traces),
    trace: { trace, t0, dt, samples },
    spectrum: {
      frequency: total.map((_, bin) => bin / (2 * BINS * dt)),
      decibels: total.map((power) => Math.max(FLOOR_DB, 10 * Math.log10(power / peak))),
    },
  };
}

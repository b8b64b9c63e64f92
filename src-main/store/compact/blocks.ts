/** The rows of `blocks`: each series of a compact run, for some of its traces in a row. */
import { LAYERS, type LayerName } from '../../../src-core/layers/registry.ts';
import { ROUNDINGS, type Rounding } from '../../../src-core/layers/rounding.ts';
import type { TraceResult } from '../../../src-core/results/result.ts';
import { BACKGROUND_STEP } from '../../../src-core/settings/storage.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';
import { roundedSeries, wholeSeries } from './series.ts';

/** The names of the series that are no layer. */
export const INPUTS = { data: 'data', logImpedance: 'background', sd: 'background_sd' } as const;

/** The block's first trace, the series' name, and its blob. */
export type BlockRow = [trace: number, name: string, series: Buffer];

export function inputBlocks(windows: TraceWindow[]): BlockRow[] {
  const traces = windows.map(({ trace }) => trace);
  const data = windows.map(({ samples }) => samples);
  const rows: BlockRow[] = [[traces[0], INPUTS.data, wholeSeries(traces, data)]];
  for (const part of ['logImpedance', 'sd'] as const) {
    const series = windows.flatMap(({ background }) => background?.[part]?.slice() ?? []);
    if (series.length < windows.length) continue;
    // It was read in these steps, and so loses nothing.
    const allowances = series.map((one) => ({ tolerance: one.slice().fill(BACKGROUND_STEP / 2) }));
    rows.push([traces[0], INPUTS[part], roundedSeries(traces, series, allowances, true)]);
  }
  return rows;
}

export function guessFrom(
  guess: NonNullable<Rounding['guess']>,
  others: Float64Array[],
): Float64Array {
  const [first, second = first, third = first] = others;
  const guessed = new Float64Array(first.length);
  for (let n = 0; n < guessed.length; n++) guessed[n] = guess.value(first[n], second[n], third[n]);
  return guessed;
}

/** The layers are in the registry's order, so that a guess has the rounded values that a reader will. */
export function layerBlocks(
  results: TraceResult[],
  windows: TraceWindow[],
  layers: LayerName[],
): BlockRow[] {
  const traces = results.map(({ trace }) => trace);
  const rounded = results.map(({ estimate }) => ({ ...estimate }));
  return layers.map((name) => {
    const { stored, unit } = LAYERS[name];
    const rounding = ROUNDINGS[name];
    const series = rounded.map((estimate) => (estimate[name] = estimate[name].slice()));
    if (!rounding) return [traces[0], stored, wholeSeries(traces, series)];
    const { guess } = rounding;
    const allowances = results.map(({ estimate }, index) => ({
      tolerance: rounding.tolerance(estimate, windows[index].samples),
      guess:
        guess &&
        guessFrom(
          guess,
          guess.from.map((other) => rounded[index][other]),
        ),
    }));
    return [traces[0], stored, roundedSeries(traces, series, allowances, unit === 'probability')];
  });
}

/** The rows of `blocks`: each series of a compact run, for some of its traces in a row. */
import { LAYERS, type LayerName } from '../../../src-core/layers/registry.ts';
import { ROUNDINGS, type Rounding } from '../../../src-core/layers/rounding.ts';
import type { TraceResult } from '../../../src-core/results/result.ts';
import { BACKGROUND_STEP } from '../../../src-core/settings/storage.ts';
import type { TraceWindow } from '../../../src-core/survey/selection.ts';
import { Layout } from './layout.ts';
import { roundedSeries, wholeSeries } from './series.ts';

/** The name of the row that has a block's layout, and those of the series that are no layer. */
export const LAYOUT = 'layout';
export const INPUTS = { data: 'data', logImpedance: 'background', sd: 'background_sd' } as const;

/** A block goes by its first trace. */
export type BlockRow = [trace: number, name: string, tile: number, bytes: Buffer];

function rowsOf({ traces }: Layout, name: string, tiles: Buffer[]): BlockRow[] {
  return tiles.map((bytes, tile) => [traces[0], name, tile, bytes]);
}

export function inputBlocks(windows: TraceWindow[]): BlockRow[] {
  const layout = Layout.of(windows);
  const data = windows.map(({ samples }) => samples);
  const rows = [
    ...rowsOf(layout, LAYOUT, [layout.toBlob()]),
    ...rowsOf(layout, INPUTS.data, wholeSeries(layout, data)),
  ];
  for (const part of ['logImpedance', 'sd'] as const) {
    const series = windows.flatMap(({ background }) => background?.[part]?.slice() ?? []);
    if (series.length < windows.length) continue;
    // It was read in these steps, and so loses nothing.
    const allowances = series.map((one) => ({ tolerance: one.slice().fill(BACKGROUND_STEP / 2) }));
    rows.push(...rowsOf(layout, INPUTS[part], roundedSeries(layout, series, allowances, true)));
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
  const layout = Layout.of(windows);
  const rounded = results.map(({ estimate }) => ({ ...estimate }));
  return layers.flatMap((name) => {
    const { stored, unit } = LAYERS[name];
    const rounding = ROUNDINGS[name];
    const series = rounded.map((estimate) => (estimate[name] = estimate[name].slice()));
    if (!rounding) return rowsOf(layout, stored, wholeSeries(layout, series));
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
    return rowsOf(
      layout,
      stored,
      roundedSeries(layout, series, allowances, unit === 'probability'),
    );
  });
}

/**
 * Some of a run's traces as the rows that a project will hold, but for the run's number. Workers make them,
 * so that saving a run, or merging a survey, is only copying.
 */
import { LAYERS, layersIn, type LayerName } from '../../src-core/layers/registry.ts';
import type { TraceResult } from '../../src-core/results/result.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { isCompact } from '../../src-core/settings/storage.ts';
import type { Around } from '../../src-core/survey/neighbours.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import { inputBlocks, layerBlocks } from './compact/blocks.ts';
import { loneTraceToBlob } from './compact/lone-trace.ts';
import { backgroundRecord } from './records/inputs.ts';
import { traceSummaryRecord } from './records/results.ts';
import { samplesToBlob } from './stored.ts';

export const POSITION_COLUMNS = ['cdp', 'inline', 'crossline', 'x', 'y'] as const;
export type PositionName = (typeof POSITION_COLUMNS)[number];

export const TABLES = [
  'windows',
  'backgrounds',
  'neighbours',
  'margins',
  'outcomes',
  'estimates',
  'blocks',
] as const;

export type Cell = number | string | Uint8Array | null;
export type Rows = Partial<Record<(typeof TABLES)[number], Cell[][]>>;

/** A compact run's windows must be one block. */
type Storage = Pick<RunSettings, 'storage'>;

/** What `windows.samples` holds where the samples are in a block. */
const IN_A_BLOCK = new Uint8Array(0);

export function windowRows(windows: TraceWindow[], storage: Storage = {}): Rows {
  const compact = isCompact(storage);
  const rows = windows.map(({ trace, t0, dt, position, name = null, header = null, samples }) => [
    ...[trace, samples.length, t0, dt],
    ...POSITION_COLUMNS.map((key) => position[key] ?? null),
    ...[name, header, compact ? IN_A_BLOCK : samplesToBlob(samples)],
  ]);
  if (compact) return { windows: rows, blocks: inputBlocks(windows) };
  const backgrounds = windows.flatMap(({ trace, background }) =>
    background ? [[trace, backgroundRecord.toBlob(background)]] : [],
  );
  return { windows: rows, backgrounds };
}

export function aroundRows({ neighbours, margins }: Around): Rows {
  return {
    neighbours: neighbours.map(([trace, lines]) => [trace, JSON.stringify(lines)]),
    margins: margins.map((window) => [window.trace, window.t0, window.dt, loneTraceToBlob(window)]),
  };
}

/** `layers` is for a run that is older than some of them. */
export function resultRows(
  results: TraceResult[],
  windows: TraceWindow[],
  storage: Storage = {},
  layers: LayerName[] = layersIn(results[0].estimate),
): Rows {
  const outcomes = results.map(({ trace, summary }) => [trace, traceSummaryRecord.toJson(summary)]);
  if (isCompact(storage)) return { outcomes, blocks: layerBlocks(results, windows, layers) };
  const estimates = results.flatMap(({ trace, estimate }) =>
    layers.map((name) => [trace, LAYERS[name].stored, samplesToBlob(estimate[name])]),
  );
  return { outcomes, estimates };
}

export function joinRows(...parts: Rows[]): Rows {
  return Object.fromEntries(TABLES.map((name) => [name, parts.flatMap((one) => one[name] ?? [])]));
}

/** Of the blobs, which are nearly all. */
export function bytesIn(rows: Rows): number {
  const cells = Object.values(rows).flat(2);
  return cells.reduce<number>((total, cell) => total + ((cell as Uint8Array)?.byteLength ?? 0), 0);
}

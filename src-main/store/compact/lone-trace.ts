/** The samples of a trace that is in no block, compressed without loss into one blob. */
import * as z from 'zod';
import { asIs, list, object, versioned } from '../records/codec.ts';
import { Layout } from './layout.ts';
import { Series, wholeSeries } from './series.ts';

const bytes = asIs<Uint8Array>(z.instanceof(Uint8Array));
const record = versioned(
  object<{ layout: Uint8Array; tiles: Uint8Array[] }>({
    layout: ['layout', bytes],
    tiles: ['tiles', list(bytes)],
  }),
);

export function loneTraceToBlob(window: { trace: number; samples: Float64Array }): Buffer {
  const layout = Layout.of([window]);
  return record.toBlob({ layout: layout.toBlob(), tiles: wholeSeries(layout, [window.samples]) });
}

export function loneTraceFromBlob(blob: unknown, trace: number): Float64Array {
  const { layout, tiles } = record.fromBlob(blob);
  return new Series(Layout.fromBlob(layout), (tile) => tiles[tile]).whole(trace);
}

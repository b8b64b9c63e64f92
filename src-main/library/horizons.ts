import * as z from 'zod';
import { HORIZON_OPTIONS, type HorizonOptions } from '../../src-core/formats/side-files/options.ts';
import { timesOnTraces } from '../../src-core/horizons/coverage.ts';
import { layoutOfFile } from '../../src-core/horizons/layout.ts';
import { startTracking, trackableFile, trackFurther } from '../../src-core/horizons/tracking.ts';
import { readHorizonFile } from '../files/setting-files.ts';
import { namingFile } from '../files/trace-source.ts';
import { argument } from './arguments.ts';
import type * as Api from './spikelet.d.ts';
import { readerOf } from './traces.ts';

const seedSchema = z.strictObject({
  trace: z.int(),
  time: z.number(),
  event: z.enum(['peak', 'trough']).optional(),
  similarity: z.number().optional(),
});

export const readHorizon: typeof Api.readHorizon = (path, data, options = {}) => {
  // The annotation holds the published options to those that the reader takes.
  const known: Pick<HorizonOptions, keyof Api.HorizonOptions> = options;
  const given = argument('options', HORIZON_OPTIONS.schema, known);
  const horizon = readHorizonFile(argument('path', z.string(), path), given);
  const layout = layoutOfFile(readerOf(data));
  return published(horizon.name, namingFile(path, () => timesOnTraces(horizon, layout)).times);
};

export const trackHorizon: typeof Api.trackHorizon = (data, seed) => {
  const trackable = trackableFile(readerOf(data));
  const tracking = startTracking(trackable, argument('seed', seedSchema, seed));
  return published('tracked', trackFurther(trackable, tracking).times);
};

/** From a time for each trace of a file. */
function published(name: string, times: Float64Array): Api.Horizon {
  const picked = [...times.keys()].filter((index) => !Number.isNaN(times[index]));
  return {
    name,
    traces: picked.map((index) => index + 1),
    times: picked.map((index) => times[index]),
  };
}

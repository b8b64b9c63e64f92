/** A trace's layers under their stored names: as rows of a project, and as a record of a shard. */
import {
  LAYERS,
  layersIn,
  mapLayers,
  type TraceEstimate,
} from '../../../src-core/layers/registry.ts';
import type { TraceResult } from '../../../src-core/results/result.ts';
import { DamagedRecord } from '../stored.ts';
import { count, dictionary, doubles, object, versioned, type Codec } from './codec.ts';
import { traceSummary } from './results.ts';

/** The layers that every run has, by the names that version 1 of a shard's record gave them. */
const FIRST_LAYERS: Record<string, string> = {
  fit: 'fit',
  reflectivity: 'reflectivity',
  reflectivitySd: 'reflectivity_sd',
  reflectivityQ05: 'reflectivity_q05',
  reflectivityQ95: 'reflectivity_q95',
  spikeProbability: 'spike_probability',
  spike: 'spike',
  spikeAmplitude: 'spike_amplitude',
  bandlimited: 'bandlimited_reflectivity',
  bandlimitedSd: 'bandlimited_reflectivity_sd',
  impedance: 'relative_impedance',
  impedanceSd: 'relative_impedance_sd',
};
const IN_EVERY_RUN = new Set(Object.values(FIRST_LAYERS));

/** A layer that is not stored is NaN if a run can be without it. Otherwise it has been lost. */
export function absentLayer(stored: string, length: number): Float64Array {
  if (IN_EVERY_RUN.has(stored)) throw new DamagedRecord();
  return new Float64Array(length).fill(NaN);
}

const estimate: Codec<TraceEstimate> = {
  write: (layers) =>
    Object.fromEntries(layersIn(layers).map((name) => [LAYERS[name].stored, layers[name]])),
  read(record) {
    const found = dictionary(doubles).read(record);
    return mapLayers(({ stored }) => found[stored] ?? absentLayer(stored, found.fit.length));
  },
};

export const traceResultRecord = versioned(
  object<TraceResult>({
    trace: ['trace', count],
    summary: ['summary', traceSummary],
    estimate: ['layers', estimate],
  }),
  [
    ({ estimate, ...rest }) => {
      const layers = Object.entries(estimate as object).map(([key, one]) => [
        FIRST_LAYERS[key],
        one,
      ]);
      return { ...rest, layers: Object.fromEntries(layers) };
    },
  ],
);

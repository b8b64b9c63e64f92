import { basename } from 'node:path';
import { readHorizon } from '../../src-core/formats/horizon-table.ts';
import { readWavelet } from '../../src-core/formats/wavelet-table.ts';
import type { Horizon, KnownWavelet } from '../../src-core/settings/schema.ts';
import { namingFile, withFileSource } from './trace-source.ts';

/** A known wavelet on the data's grid, and what was done to put it there. */
export function loadWavelet(path: string, dt: number): { wavelet: KnownWavelet; notes: string[] } {
  const { amplitudes, origin, notes } = withFileSource(path, (source) =>
    namingFile(path, () => readWavelet(source, dt)),
  );
  return { wavelet: { name: basename(path), amplitudes, origin }, notes };
}

export function loadHorizon(path: string): Horizon {
  const picks = withFileSource(path, (source) => namingFile(path, () => readHorizon(source)));
  return { name: basename(path), traces: picks.traces, times: picks.times };
}

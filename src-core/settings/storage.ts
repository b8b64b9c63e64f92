import type { RunSettings } from './schema.ts';

/** About 550 MB of a project. */
export const MOST_EXACT_SAMPLES = 5_000_000;
/** A block has about this many samples: enough to compress well, and a fraction of a second's sampling. */
const BLOCK_SAMPLES = 32_768;
const MOST_BLOCK_TRACES = 128;
/** A compact run takes its background's ln Z in these steps, which are 0.0015% of the impedance. */
export const BACKGROUND_STEP = 2 ** -16;

export function isCompact({ storage }: Pick<RunSettings, 'storage'>): boolean {
  return storage === 'compact';
}

/** The storage is named only where it is compact, or is exact against the default. */
export function withStorage<Settings extends RunSettings>(
  { storage, ...settings }: Settings,
  samples: number,
): Omit<Settings, 'storage'> & Pick<RunSettings, 'storage'> {
  if (samples > MOST_EXACT_SAMPLES) return { ...settings, storage: storage ?? 'compact' };
  return storage === 'compact' ? { ...settings, storage } : settings;
}

/** How many of a run's traces in a row are stored, and so sampled and saved, together. */
export function tracesInABlock(settings: Pick<RunSettings, 'storage'>, samples: number): number {
  return isCompact(settings) ? Math.min(MOST_BLOCK_TRACES, Math.ceil(BLOCK_SAMPLES / samples)) : 1;
}

import { layersGiven } from '../layers/registry.ts';
import { hasBackground } from '../settings/schema.ts';
import { isCompact } from '../settings/storage.ts';
import { samplesOf, type Job } from './job.ts';
import { DEFAULT_CHAINS, FEWEST_KEPT_DRAWS } from './schedule.ts';

const BYTES_A_TRACE = 1000;
const COMPACT_BYTES_A_VALUE = 1;
/** A kept draw of dense data: a bit for each site, and a single for about every other. */
const BYTES_A_DRAWN_SITE = 2;
/** A line's first stage keeps the bit alone, beside its wavelet. */
const BYTES_A_SHARED_SITE = 0.2;
/** The checkpoint: a chain's state and its running sums. */
const BYTES_A_CHAINS_SITE = 45;
/** Chains × draws × sites kept from the burn-in and from the rest, at most. */
const MOST_DRAWN_SITES = 2 ** 24;
const USUAL_ITERATIONS = 2400;

/** About what a run's traces take, in a project or in its shards. */
export function traceBytes(job: Job): number {
  const background = hasBackground(job.settings);
  // The data, any background and each layer, and as much as one more for SQLite's overheads.
  const series = layersGiven(background).length + (background ? 4 : 2);
  const bytes = isCompact(job.settings) ? COMPACT_BYTES_A_VALUE : Float64Array.BYTES_PER_ELEMENT;
  return bytes * series * samplesOf(job) + BYTES_A_TRACE * job.traces.length;
}

/** About what a finished run takes in a project. */
export function storedBytes(job: Job): number {
  const { chains = DEFAULT_CHAINS, iterations = USUAL_ITERATIONS } = job.settings;
  const sites = job.waveletWindows.reduce((total, { samples }) => total + samples.length, 0);
  const drawn = Math.min(
    chains * sites * Math.min(iterations, 2 * USUAL_ITERATIONS),
    Math.max(MOST_DRAWN_SITES, 2 * FEWEST_KEPT_DRAWS * chains * sites),
  );
  const bytesASite = job.twoStages ? BYTES_A_SHARED_SITE : BYTES_A_DRAWN_SITE;
  return traceBytes(job) + bytesASite * drawn + BYTES_A_CHAINS_SITE * chains * sites;
}

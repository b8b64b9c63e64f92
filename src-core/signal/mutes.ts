const MIN_RUN_AT_END = 3;
const MIN_RUN_INSIDE = 8;
/** Zeros in more places than this, or around less than this, lie between noise-free events. */
const MOST_MUTES = 2;
const FEWEST_SAMPLES_LEFT = 64;

/** The samples with NaN for each mute: a run of exact zeros, where processing removed the data. */
export function markMutes(samples: Float64Array): Float64Array {
  const runs: [number, number][] = [];
  for (let start = 0; start < samples.length; start++) {
    if (samples[start] !== 0) continue;
    let end = start;
    while (samples[end] === 0) end++;
    const atEnd = start === 0 || end === samples.length;
    if (end - start >= (atEnd ? MIN_RUN_AT_END : MIN_RUN_INSIDE)) runs.push([start, end]);
    start = end;
  }
  const marked = samples.slice();
  const left = runs.reduce((count, [start, end]) => count - (end - start), samples.length);
  if (runs.length > MOST_MUTES || left < FEWEST_SAMPLES_LEFT) return marked;
  for (const [start, end] of runs) marked.fill(NaN, start, end);
  return marked;
}

/** Whether a trace has no two samples that differ, and so nothing to deconvolve. */
export function isFlat(samples: Float64Array): boolean {
  const first = samples.find((value) => !Number.isNaN(value));
  return samples.every((value) => Number.isNaN(value) || value === first);
}

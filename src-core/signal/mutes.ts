const MIN_RUN_AT_END = 3;
const MIN_RUN_INSIDE = 8;
/** Zeros in more places than this, or around less than this, lie between noise-free events. */
const MOST_MUTES = 2;
const FEWEST_SAMPLES_LEFT = 64;

/** Each mute, a run of exact zeros where processing removed the data, by its first sample and its end. */
export function findMutes(samples: Float64Array): [first: number, end: number][] {
  const runs: [number, number][] = [];
  for (let start = 0; start < samples.length; start++) {
    if (samples[start] !== 0) continue;
    let end = start;
    while (samples[end] === 0) end++;
    const atEnd = start === 0 || end === samples.length;
    if (end - start >= (atEnd ? MIN_RUN_AT_END : MIN_RUN_INSIDE)) runs.push([start, end]);
    start = end;
  }
  const left = runs.reduce((count, [start, end]) => count - (end - start), samples.length);
  return runs.length > MOST_MUTES || left < FEWEST_SAMPLES_LEFT ? [] : runs;
}

/** The samples with NaN in each mute. */
export function markMutes(samples: Float64Array): Float64Array {
  const marked = samples.slice();
  for (const [first, end] of findMutes(samples)) marked.fill(NaN, first, end);
  return marked;
}

/** Whether a trace has no two samples that differ, and so nothing to deconvolve. */
export function isFlat(samples: Float64Array): boolean {
  let first = NaN;
  for (let n = 0; n < samples.length; n++) {
    if (Number.isNaN(first)) first = samples[n];
    else if (samples[n] !== first && !Number.isNaN(samples[n])) return false;
  }
  return true;
}

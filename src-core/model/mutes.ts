const MIN_RUN_AT_END = 3;
const MIN_RUN_INSIDE = 8;
/** Zeros between events in more places than this are noise-free or coarsely rounded data. */
const MAX_MUTES_INSIDE = 2;

/** The samples with NaN for each mute: a run of exact zeros, where processing removed the data. */
export function markMutes(samples: Float64Array): Float64Array {
  const atEnds: [number, number][] = [];
  const inside: [number, number][] = [];
  for (let start = 0; start < samples.length; start++) {
    if (samples[start] !== 0) continue;
    let end = start;
    while (samples[end] === 0) end++;
    if (start === 0 || end === samples.length) {
      if (end - start >= MIN_RUN_AT_END) atEnds.push([start, end]);
    } else if (end - start >= MIN_RUN_INSIDE) inside.push([start, end]);
    start = end;
  }
  const marked = samples.slice();
  if (inside.length > MAX_MUTES_INSIDE) return marked;
  for (const [start, end] of [...atEnds, ...inside]) marked.fill(NaN, start, end);
  return marked;
}

/** Whether a trace has no two samples that differ, and so nothing to deconvolve. */
export function isFlat(samples: Float64Array): boolean {
  const first = samples.find((value) => !Number.isNaN(value));
  return samples.every((value) => Number.isNaN(value) || value === first);
}

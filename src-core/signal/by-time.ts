/** An array that changes along a trace, such as a spectrum: row k holds at sample k·step. */
export interface ByTime {
  step: number;
  rows: Float64Array[];
}

/** Linear between rows, and level beyond the first and the last. */
export function rowAt(
  { step, rows }: ByTime,
  sample: number,
  out: Float64Array = new Float64Array(rows[0].length),
): Float64Array {
  const place = Math.max(0, Math.min(rows.length - 1, sample / step));
  const before = rows[Math.floor(place)];
  const after = rows[Math.ceil(place)];
  const share = place - Math.floor(place);
  for (let i = 0; i < out.length; i++) out[i] = before[i] + share * (after[i] - before[i]);
  return out;
}

/** The same for single values, at a place that is counted in their steps from 0 on. */
export function valueAt(values: Float64Array, place: number): number {
  const before = Math.min(values.length - 1, Math.floor(place));
  const after = Math.min(values.length - 1, before + 1);
  return values[before] + (place - before) * (values[after] - values[before]);
}

/** Rows of zeros that share one buffer, since each new buffer costs as much as filling a short row. */
export function rowsOf(count: number, length: number): Float64Array[] {
  const all = new Float64Array(count * length);
  return Array.from({ length: count }, (_, row) => all.subarray(row * length, (row + 1) * length));
}

export function mapRows(
  { step, rows }: ByTime,
  change: (row: Float64Array, index: number) => Float64Array,
): ByTime {
  return { step, rows: rows.map(change) };
}

/** The mean of some arrays of one length, each with its weight; zeros if there is no weight. */
export function weightedMean(rows: Float64Array[], weights: ArrayLike<number>): Float64Array {
  const mean = new Float64Array(rows[0].length);
  let total = 0;
  for (let k = 0; k < rows.length; k++) {
    const [row, weight] = [rows[k], weights[k]];
    if (weight === 0) continue;
    total += weight;
    for (let i = 0; i < mean.length; i++) mean[i] += weight * row[i];
  }
  if (total > 0) for (let i = 0; i < mean.length; i++) mean[i] /= total;
  return mean;
}

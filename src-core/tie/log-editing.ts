import type { ElasticLog } from '../formats/wells/elastic-logs.ts';
import { interpolator } from '../numerics/interpolation.ts';
import { figure } from '../units/figures.ts';

/** A spike departs by this factor from the median within this many metres: a bed is thicker. */
const SPIKE_FACTOR = 1.25;
const SPIKE_REACH = 0.5;
const LONGEST_UNNOTED_GAP = 1;

export interface EditedCurve {
  /** A value at every depth: linear across gaps, and level beyond the curve's ends. */
  values: Float64Array;
  /** The first and the last row that was measured. */
  first: number;
  last: number;
  notes: string[];
}

export function editCurve(depth: Float64Array, log: ElasticLog, despike: boolean): EditedCurve {
  const rows = [...depth.keys()].filter((row) => Number.isFinite(log.values[row]));
  const depths = Float64Array.from(rows, (row) => depth[row]);
  const measured = Float64Array.from(rows, (row) => log.values[row]);
  const kept = despike ? withoutSpikes(depths, measured) : measured;

  const notes: string[] = [];
  const spikes = kept.filter((value, i) => value !== measured[i]).length;
  if (spikes > 0) {
    notes.push(`${log.curve}: spikes at ${spikes} of ${rows.length} depths were smoothed away.`);
  }
  const gaps = rows
    .map((row, i) => (row - rows[i - 1] > 1 ? depths[i] - depths[i - 1] : 0))
    .filter((length) => length > LONGEST_UNNOTED_GAP);
  if (gaps.length > 0) {
    const total = gaps.reduce((a, b) => a + b);
    notes.push(`${log.curve}: ${figure(total)} m of gaps were bridged by straight lines.`);
  }
  const values = depth.map(interpolator(depths, kept));
  return { values, first: rows[0], last: rows[rows.length - 1], notes };
}

/** A running median keeps steps, so the boundaries of beds stay as sharp as they were. */
function withoutSpikes(depths: Float64Array, values: Float64Array): Float64Array {
  const steps = depths.slice(1).map((depth, i) => depth - depths[i]);
  const reach = Math.floor(SPIKE_REACH / steps.sort()[steps.length >> 1] + 1e-6);
  return values.map((value, row) => {
    const half = Math.min(reach || 0, row, values.length - 1 - row);
    const median = values.slice(row - half, row + half + 1).sort()[half];
    return Math.max(value / median, median / value) > SPIKE_FACTOR ? median : value;
  });
}

import { secondsBetween, type SeedRecord } from './record.ts';

/** A gap-free run of one channel. */
export interface Segment {
  records: SeedRecord[];
  samples: number;
}

/** Data loggers let the rate drift, and libmseed takes rates this close as one. */
export function isSameInterval(one: number, other: number): boolean {
  return Math.abs(one / other - 1) < 1e-4;
}

/** How late `record` starts, in samples, for one that would continue the segment. */
function lateness({ records }: Segment, record: SeedRecord): number {
  const last = records[records.length - 1];
  return secondsBetween(last, record) / last.dt - last.samples;
}

/** Overlapping copies of a channel interleave once sorted, so several segments may be growing. */
const MOST_GROWING = 16;

/** Joins records into segments, ordered by channel and then by time. */
export function joinRecords(records: SeedRecord[]): Segment[] {
  const sorted = [...records].sort((one, other) => {
    if (one.channel !== other.channel) return one.channel < other.channel ? -1 : 1;
    return secondsBetween(other, one);
  });
  const segments: Segment[] = [];
  for (const record of sorted) {
    const continued = segments.slice(-MOST_GROWING).find((segment) => {
      const [first] = segment.records;
      return (
        first.channel === record.channel &&
        isSameInterval(first.dt, record.dt) &&
        Math.abs(lateness(segment, record)) <= 0.5
      );
    });
    if (continued === undefined) segments.push({ records: [record], samples: record.samples });
    else {
      continued.records.push(record);
      continued.samples += record.samples;
    }
  }
  return segments;
}

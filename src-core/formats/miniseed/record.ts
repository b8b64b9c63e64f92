/** What Spikelet needs of a miniSEED record's header, in either version. */
export interface SeedRecord {
  /** Network, station, location and channel, joined by points. */
  channel: string;
  /** The first sample's time since 1970, apart so that neither part loses digits. */
  second: number;
  fraction: number;
  /** Zero where the record holds no time series. */
  dt: number;
  samples: number;
  encoding: number;
  little: boolean;
  /** Places in the file: the record, its encoded samples, and the byte after each. */
  offset: number;
  dataOffset: number;
  end: number;
  /** Version 3's CRC-32C of the whole record. */
  checksum?: number;
}

export interface DayTime {
  year: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

/** Seconds since 1970, or undefined if the fields are no time. */
export function epochSecond({ year, day, hour, minute, second }: DayTime): number | undefined {
  const isDate = year >= 1678 && year <= 2262 && day >= 1 && day <= 366;
  if (!isDate || hour > 23 || minute > 59 || second > 60) return undefined;
  return Date.UTC(year, 0, day, hour, minute, second) / 1e3;
}

export function secondsBetween(earlier: SeedRecord, later: SeedRecord): number {
  return later.second - earlier.second + (later.fraction - earlier.fraction);
}

/** The start in ISO 8601, to the microsecond. */
export function startText({ second, fraction }: SeedRecord): string {
  const microseconds = Math.round(fraction * 1e6);
  const carry = Math.floor(microseconds / 1e6);
  const whole = new Date((second + carry) * 1e3).toISOString().slice(0, 19);
  return `${whole}.${String(microseconds - carry * 1e6).padStart(6, '0')}Z`;
}

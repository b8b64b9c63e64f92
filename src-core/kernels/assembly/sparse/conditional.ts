/** `SpikeLaw`: the law that the next sweep draws from. */
import { at, intAt } from './memory';

export let sites: i32 = 0;
export let reach: i32 = 0;
export let projection: usize = 0;
export let logOdds: usize = 0;
let band: usize = 0;
let rowStart: usize = 0;

export function setConditional(
  siteCount: i32,
  overlap: i32,
  bandAddress: usize,
  rowStartAddress: usize,
  projectionAddress: usize,
  logOddsAddress: usize,
): void {
  sites = siteCount;
  reach = overlap;
  band = bandAddress;
  rowStart = rowStartAddress;
  projection = projectionAddress;
  logOdds = logOddsAddress;
}

export class Band {
  /** Where A(site, site), …, A(site, site + P) lie. Rows that are alike have one address. */
  @inline static row(site: i32): usize {
    return band + (intAt(rowStart, site) << 3);
  }

  /** A(i, j), for sites that overlap. */
  @inline static entry(i: i32, j: i32): f64 {
    return at(Band.row(min(i, j)), abs(i - j));
  }
}

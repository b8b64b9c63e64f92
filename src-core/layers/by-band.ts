import type { Band, Filtered } from '../signal/band.ts';
import type { ByTime } from '../signal/by-time.ts';

/** What filters the sites from `first` up to `end` in one band. */
type BandFilter = (band: Band, first: number, end: number) => Filtered;

export interface Bands {
  /** The corners by sample of the window. */
  bands: ByTime;
  firstSite: number;
  blueing: number;
}

/** The share of the way from one row to the next over which their bands are blended. */
const BLEND = 0.4;

export const middleOf = (band: ArrayLike<number>): number => Math.sqrt(band[1] * band[2]);

/**
 * Filters in a band that changes with time: each row's band serves about its own time, and is
 * blended into the next. The blueing of all of them pivots on one frequency, so there is one scale.
 */
export function filterByBand(
  { bands, firstSite, blueing }: Bands,
  sites: number,
  filter: BandFilter,
): Filtered {
  const { step, rows } = bands;
  if (rows.length === 1) return filter([...rows[0]] as Band, 0, sites);
  const blended = { bandlimited: new Float64Array(sites), impedance: new Float64Array(sites) };
  rows.forEach((band, row) => {
    const centre = firstSite + row * step;
    // The lowest frequency rings for about its period.
    const reach = ((1 + BLEND) * step) / 2 + 1 / band[0];
    const first = row === 0 ? 0 : Math.max(0, Math.floor(centre - reach));
    const end = row === rows.length - 1 ? sites : Math.min(sites, Math.ceil(centre + reach));
    if (first >= end) return;
    const { bandlimited, impedance } = filter([...band] as Band, first, end);
    const scale = (middleOf(band) / middleOf(rows[rows.length >> 1])) ** (blueing / 2);
    for (let site = first; site < end; site++) {
      const place = Math.max(0, Math.min(rows.length - 1, (site - firstSite) / step));
      const weight = scale * Math.max(0, Math.min(1, 0.5 + (0.5 - Math.abs(place - row)) / BLEND));
      blended.bandlimited[site] += weight * bandlimited[site - first];
      blended.impedance[site] += weight * impedance[site - first];
    }
  });
  return blended;
}

/**
 * A convolution G whose wavelet changes from site to site, over four blocks of sites, one in each
 * lane. `columns` has a vector for each of a site's taps, from `reach` places before a block to as many after.
 */
import { add, get, mul, put, VECTOR, zero } from '../common/vectors';

/** A sweep takes four places at a time. */
export const GROUP: usize = 4 * VECTOR;

/**
 * A group's rows of GᵀG: four vectors for each site that any of the four overlaps. They stand in the order
 * in which a sweep reads them: the group's own sites, those after it, and those before it.
 */
export function groupBytes(reach: usize): usize {
  return (2 * reach + 4) * GROUP;
}

function entry(rows: usize, reach: isize, place: isize, other: isize): usize {
  const distance = other - (place & ~3);
  const slot = distance < 0 ? distance + 2 * reach + 4 : distance;
  return rows + (place >> 2) * groupBytes(reach) + slot * GROUP + (place & 3) * VECTOR;
}

function product(a: usize, b: usize, count: isize): v128 {
  let total = zero();
  for (let at: usize = 0; at < <usize>count * VECTOR; at += VECTOR) {
    total = add(total, mul(get(a + at), get(b + at)));
  }
  return total;
}

/** Writes the diagonal of GᵀG apart from the rest, which goes into rows that were 0. */
export function fillRows(
  columns: usize,
  taps: isize,
  sites: isize,
  reach: isize,
  rows: usize,
  diagonal: usize,
): void {
  const step = taps * VECTOR;
  for (let place = -reach, own = columns; place < sites; place++, own += step) {
    if (place >= 0) put(diagonal + place * VECTOR, product(own, own, taps));
    for (let lag = max<isize>(1, -place); lag < taps; lag++) {
      const value = product(own + lag * VECTOR, own + lag * step, taps - lag);
      if (place >= 0) put(entry(rows, reach, place, place + lag), value);
      if (place + lag < sites) put(entry(rows, reach, place + lag, place), value);
    }
  }
}

/** Gᵀ·data, where `data` has a vector for each place of a block and `reach` more. */
export function projectLanes(
  columns: usize,
  taps: usize,
  sites: usize,
  reach: usize,
  data: usize,
  out: usize,
): void {
  let own = columns + reach * taps * VECTOR;
  for (let at: usize = 0; at < sites * VECTOR; at += VECTOR, own += taps * VECTOR) {
    put(out + at, product(own, data + at, taps));
  }
}

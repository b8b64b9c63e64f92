/** Tracked times as picks that any source of the survey can take. */
import { InputError } from '../errors.ts';
import type { Place } from '../formats/side-files/horizon-columns.ts';
import type { HorizonPicks } from '../formats/side-files/horizon.ts';
import type { Layout } from './layout.ts';

const KEYS: Place[][] = [['trace'], ['cdp'], ['inline', 'crossline'], ['x', 'y']];

/** They are placed by everything that tells their traces apart. `times` is NaN where there is no pick. */
export function picksOf(layout: Layout, times: Float64Array): HorizonPicks {
  const picked = [...times.keys()].filter((index) => !Number.isNaN(times[index]));
  const places = KEYS.flatMap((key) => {
    const columns = key.map((place) => Float64Array.from(picked, (i) => layout[place]?.[i] ?? NaN));
    if (columns.some((column) => column.some(Number.isNaN))) return [];
    const labels = new Set(picked.map((_, i) => columns.map((column) => column[i]).join()));
    return labels.size === picked.length ? key.map((place, i) => [place, columns[i]]) : [];
  });
  return { times: times.filter(Number.isFinite), places: Object.fromEntries(places), lines: [] };
}

/** The earlier picks, and then the new, which must be placed by all that those are. */
export function joinedPicks(earlier: HorizonPicks, more: HorizonPicks): HorizonPicks {
  const join = (first: Float64Array, second: Float64Array): Float64Array => {
    const both = new Float64Array(first.length + second.length);
    both.set(first);
    both.set(second, first.length);
    return both;
  };
  const places = Object.entries(earlier.places).map(([place, values]) => {
    const added = more.places[place as Place];
    if (added) return [place, join(values, added)];
    throw new InputError(
      `The horizon's picks have a ${place}, which these traces lack. Track the rest under another name.`,
    );
  });
  return { ...earlier, times: join(earlier.times, more.times), places: Object.fromEntries(places) };
}

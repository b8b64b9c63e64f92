/**
 * A horizon's time at each of some traces, where it has one. Unlike a run's window, which must follow
 * the horizon everywhere, a bed or a drawing must not go on where the interpreter stopped.
 */
import { SideFindings, type SideReport } from '../formats/side-files/findings.ts';
import { HORIZON_OPTIONS } from '../formats/side-files/options.ts';
import { interpolator } from '../numerics/interpolation.ts';
import { firstFrom } from '../numerics/search.ts';
import { groupedBy, matchPicks, offTheData, type Match } from '../survey/horizon-matching.ts';
import { areaOf, type Layout } from './layout.ts';
import type { NamedHorizon } from './named-horizon.ts';

/** Picks are a grid if this share of their steps are alike, and then a longer step is a hole. */
const REGULAR = { share: 0.75, fewest: 4, hole: 1.5 };

/** In seconds, and NaN beyond the picks and in their holes. One pick by trace number is a level horizon. */
export function timesOnTraces(
  { picks, matching }: NamedHorizon,
  layout: Layout,
): { times: Float64Array } & SideReport {
  const findings = new SideFindings(HORIZON_OPTIONS, matching);
  return findings.report(() => {
    if (picks.times.length === 1 && Object.keys(picks.places).join() === 'trace') {
      return { times: layout.trace.map(() => picks.times[0]) };
    }
    const match = matchPicks(picks, layout, findings);
    const times = filled(match, picks.times, layout);
    if (times.every(Number.isNaN)) throw offTheData(match);
    return { times };
  });
}

/** Refuses what could be laid on no data, such as two times at one place. */
export function checkPlaceable(horizon: NamedHorizon): void {
  const { trace, cdp, ...rest } = horizon.picks.places;
  // A lone column of numbers is whichever of the two the user says.
  const numbers = trace ?? cdp ?? horizon.picks.times.map((_, index) => index + 1);
  timesOnTraces(horizon, { ...rest, trace: numbers, cdp: cdp ?? numbers });
}

function filled(
  { key, own, theirs, matched }: Match,
  picks: Float64Array,
  layout: Layout,
): Float64Array {
  const isWhole = (times: Float64Array): boolean => !times.some(Number.isNaN);
  if (isWhole(matched)) return matched;
  // The picks' own numbering comes first, as those beyond the traces still shape the ends.
  const times = key === 'xy' ? matched : between(own, picks, theirs, matched);
  if (own.length === 1 || isWhole(times)) return times;
  const { inline, crossline, trace } = layout;
  const places = inline && crossline && areaOf(layout) ? [inline, crossline] : [trace];
  return key === 'lines' && places.length === 2 ? times : between(places, times, places, times);
}

/** `known` with its gaps filled from some picks: along one axis, or along inlines and then across them. */
function between(
  own: Float64Array[],
  picks: Float64Array,
  theirs: Float64Array[],
  known: Float64Array,
): Float64Array {
  const valid = [...picks.keys()].filter(
    (i) => !Number.isNaN(picks[i] + own[0][i] + (own[1]?.[i] ?? 0)),
  );
  const along = (indices: number[], axis: Float64Array): ((place: number) => number) => {
    const timeAt = new Map(indices.map((i) => [axis[i], picks[i]]));
    const join = joiner([...timeAt.keys()]);
    return (place) => join(place, (knot) => timeAt.get(knot) ?? NaN);
  };
  if (own.length === 1) {
    const timeAt = along(valid, own[0]);
    return known.map((time, i) => (Number.isNaN(time) ? timeAt(theirs[0][i]) : time));
  }
  const inlines = groupedBy(valid, (i) => own[0][i]);
  const onInline = new Map([...inlines].map(([inline, some]) => [inline, along(some, own[1])]));
  const across = joiner([...inlines.keys()]);
  return known.map((time, i) =>
    Number.isNaN(time)
      ? across(theirs[0][i], (inline) => onInline.get(inline)?.(theirs[1][i]) ?? NaN)
      : time,
  );
}

/** Joins the values at some knots by straight lines, but not across a hole. */
function joiner(knots: number[]): (place: number, valueAt: (knot: number) => number) => number {
  const sorted = Float64Array.from(knots).sort();
  const steps = sorted.subarray(1).map((knot, i) => knot - sorted[i]);
  const usual = steps.toSorted()[steps.length >> 1];
  const alike = steps.filter((step) => step === usual).length;
  const isGrid = alike >= Math.max(REGULAR.fewest, REGULAR.share * steps.length);
  return (place, valueAt) => {
    const after = firstFrom(sorted, place);
    const [from, to] = [sorted[after - 1], sorted[after]];
    if (to === place) return valueAt(to);
    if (!(to - from <= (isGrid ? REGULAR.hole * usual : Infinity))) return NaN;
    return interpolator([from, to], [valueAt(from), valueAt(to)])(place);
  };
}

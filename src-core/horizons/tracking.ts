/**
 * Follows one event from a seed. The surest step is always taken first, so in a volume the horizon
 * goes round a fault's tip or a poor patch rather than through it.
 */
import { InputError } from '../errors.ts';
import type { Trace, TraceFile } from '../formats/trace-file.ts';
import { norm } from '../numerics/vectors.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import { sampleInterval } from '../survey/selection.ts';
import { instant, timeSpan } from '../units/figures.ts';
import { extremumNear, findEvent, waveformAt, type EventShape } from './event.ts';
import { latticeOf, layoutOfFile, type Layout } from './layout.ts';

export interface Seed {
  /** Counted from 1 in the source. */
  trace: number;
  /** In seconds. */
  time: number;
  /** By default, whichever is nearer. */
  event?: 'peak' | 'trough';
  /** The least correlation with the traces just tracked, from 0 to 1. */
  similarity?: number;
}

export interface Trackable {
  layout: Layout;
  dt: number;
  /** By the trace's number. */
  read(trace: number): Pick<Trace, 'samples' | 't0'>;
}

export function trackableFile(file: TraceFile): Trackable {
  return {
    layout: layoutOfFile(file),
    // Only tracking needs it, and a file with none can still be drawn on.
    get dt() {
      return sampleInterval(file.info);
    },
    read: (trace) => file.readTrace(trace - 1),
  };
}

/** A pick that is offered to a trace, which goes by its index in the layout. */
interface Offer {
  index: number;
  time: number;
  /** In seconds a trace, along each axis; NaN until a step has been taken along it. */
  dips: number[];
  /** The waveform of the last few traces on the way here. */
  reference: Float64Array;
  rank: number;
}

/** It is plain data, so the work can be done a part at a time. It is over when no offer is left. */
export interface Tracking {
  shape: EventShape;
  least: number;
  /** For each trace of the layout, in seconds; NaN where there is no pick. */
  times: Float64Array;
  offers: Offer[];
}

/** Noise as strong as the signal leaves about 0.7, and another event seldom reaches this. */
export const USUAL_SIMILARITY = 0.6;
/** In periods a trace: the steepest dip at the seed, and the most by which a step may leave the dip. */
const REACH = { first: 0.4, later: 0.25 };
/** The shares that a new trace has in the reference and in the dip. A fault is smeared over a few traces. */
const RENEWAL = { reference: 0.1, dip: 0.3 };
/** Dead or noisy traces that may be stepped over. */
const MOST_SKIPPED = 2;
/** Offers wait in this many queues by similarity, which orders them well enough. */
const RANKS = 50;
/** The samples either side of the seed that give the event's period. */
const PERIOD_SAMPLES = 200;

/** The traces that have a time in `picked` keep it, and the event is not followed through them. */
export function startTracking(
  { layout, dt, read }: Trackable,
  seed: Seed,
  picked?: Float64Array,
): Tracking {
  const { similarity: least = USUAL_SIMILARITY } = seed;
  if (!(least > 0 && least < 1)) {
    throw new InputError(`The similarity lies between 0 and 1. Try ${USUAL_SIMILARITY}.`);
  }
  const index = layout.trace.indexOf(seed.trace);
  if (index < 0) {
    throw new InputError(
      `There is no trace ${seed.trace} here. Choose one of those from ${layout.trace[0]} to ${layout.trace.at(-1)}.`,
    );
  }
  if (picked && !Number.isNaN(picked[index])) {
    throw new InputError(
      `The horizon already has a time at trace ${seed.trace}. Start where it has none, or give a new name.`,
    );
  }
  const { samples, t0 } = read(seed.trace);
  const near = (seed.time - t0) / dt;
  if (!(near >= 0 && near <= samples.length - 1)) {
    const span = timeSpan({ start: t0, end: t0 + (samples.length - 1) * dt }, { dt });
    throw new InputError(`Trace ${seed.trace} runs from ${span}. Choose a time within that.`);
  }
  const nearby = samples.slice(Math.max(0, near - PERIOD_SAMPLES), near + PERIOD_SAMPLES);
  const size = norm(nearby.map((value) => value || 0));
  const period = 1 / dominantFrequency(nearby.map((value) => value / size || 0));
  const signs = seed.event ? [seed.event === 'peak' ? 1 : -1] : [1, -1];
  // The strongest within a quarter of a period, or else within a half.
  const [event] = [period / 4, period / 2].flatMap((reach) =>
    signs
      .map((sign) => ({
        sign,
        at: extremumNear(samples, near, Math.min(reach, PERIOD_SAMPLES), sign),
      }))
      .filter(({ at }) => !Number.isNaN(at))
      .sort((a, b) => Math.abs(samples[Math.round(b.at)]) - Math.abs(samples[Math.round(a.at)])),
  );
  if (!event) {
    throw new InputError(
      `Trace ${seed.trace} has no ${seed.event ?? 'peak or trough'} near ${instant(seed.time, { dt })}. ` +
        'Choose a time on the event, or another trace.',
    );
  }
  const shape = { sign: event.sign, period: Math.min(period, PERIOD_SAMPLES) };
  const reference = waveformAt(samples, event.at, shape);
  return {
    shape,
    least,
    times: picked?.slice() ?? layout.trace.map(() => NaN),
    offers: [{ index, time: t0 + event.at * dt, dips: [NaN, NaN], reference, rank: 0 }],
  };
}

/** Picks up to `most` more traces, in place. Where the work is cut has no effect on the picks. */
export function trackFurther(data: Trackable, tracking: Tracking, most = Infinity): Tracking {
  const { times } = tracking;
  const { axes, beside } = latticeOf(data.layout);
  const queues = Array.from({ length: RANKS + 1 }, (): Offer[] => []);
  for (const offer of tracking.offers) queues[offer.rank].push(offer);
  const isOpen = (index: number): boolean => Number.isNaN(times[index]);

  for (let picked = 0; picked < most;) {
    const from = queues.find(({ length }) => length > 0)?.pop();
    if (!from) break;
    if (!isOpen(from.index)) continue;
    times[from.index] = from.time;
    picked++;
    for (const axis of axes) {
      for (const way of [-1, 1]) {
        for (let steps = way; Math.abs(steps) <= 1 + MOST_SKIPPED; steps += way) {
          const index = beside(from.index, axis, steps);
          if (index < 0) continue;
          if (!isOpen(index)) break;
          const offer = offerTo(data, tracking, from, { index, axis, steps });
          if (!offer) continue;
          queues[offer.rank].push(offer);
          break;
        }
      }
    }
  }
  return { ...tracking, offers: queues.flat().filter(({ index }) => isOpen(index)) };
}

function offerTo(
  { layout, dt, read }: Trackable,
  { shape, least }: Tracking,
  from: Offer,
  { index, axis, steps }: { index: number; axis: number; steps: number },
): Offer | undefined {
  const { samples, t0 } = read(layout.trace[index]);
  const dip = from.dips[axis];
  const expected = (from.time + steps * (dip || 0) - t0) / dt;
  const reach = shape.period * (Number.isNaN(dip) ? REACH.first : REACH.later);
  const event = findEvent(samples, expected, reach, from.reference, shape);
  if (!event || !(event.similarity >= least)) return undefined;

  const time = t0 + event.at * dt;
  const slope = (time - from.time) / steps;
  const blend = waveformAt(samples, event.at, shape).map(
    (value, n) => from.reference[n] + RENEWAL.reference * (value - from.reference[n]),
  );
  const size = norm(blend);
  return {
    index,
    time,
    dips: from.dips.with(axis, Number.isNaN(dip) ? slope / 2 : dip + RENEWAL.dip * (slope - dip)),
    reference: blend.map((value) => value / size),
    // A step over a trace comes last of all.
    rank: Math.abs(steps) > 1 ? RANKS : Math.floor(RANKS * Math.max(0, 1 - event.similarity)),
  };
}

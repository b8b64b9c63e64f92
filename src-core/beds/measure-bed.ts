/** From one trace's draws and its picks to the figures of a bed. */
import { Z95 } from '../numerics/normal-quantile.ts';
import { Random } from '../numerics/random.ts';
import { firstFrom } from '../numerics/search.ts';
import { evenSpread } from '../numerics/spread.ts';
import type { Posterior } from '../results/posterior.ts';
import type { ByTime } from '../signal/by-time.ts';
import { DEGREES } from '../signal/phase.ts';
import type { Correction } from '../tie/correction.ts';
import { denseEvidence } from './dense-evidence.ts';
import { figureOf, NO_FIGURE, type BedFigures, type Figure, type Reflector } from './figures.ts';
import { spanOf, type Gate, type TraceDraws } from './gate.ts';
import { turn } from './local-spectrum.ts';
import { placeReflectors } from './placement.ts';
import { drawReflectors, type ReflectorDraws } from './reflector-draws.ts';
import { sparseEvidence } from './sparse-evidence.ts';

/** What is the same at every trace. Times are in seconds. */
export interface BedMethod {
  /** The wavelet's dominant period. */
  period: number;
  /** How far a reflector may lie from its pick. */
  search: number;
  /** By time, the band that the data supports. */
  bands: ByTime;
  /** The tie that was applied to the draws' run. The picks and the figures are the tied run's. */
  correction?: Correction;
}

/** In seconds; NaN where a horizon has none. */
export type BedPicks = [top: number] | [top: number, base: number];

/** With four draws off the grid from each, this many fix an interval's ends to a tenth of its width. */
const MOST_DRAWS = 96;
/** Reflectors this many periods apart, beyond their searches, do not interfere. */
const APART = 1;
/** The share of a bed's power by which a wavelet is wrong without the draws knowing it. */
const WAVELET_ERROR = { known: 1e-4, blind: 4e-3 };
/** Tells this stream from those of the trace's chains. */
const BED_STREAM = 0xbed;
const UNTIED: Correction = { polarity: 1, phaseDeg: 0, shift: 0, scale: 1 };

/** `present` is whether most draws have a spike near the pick. */
type Drawn = ReflectorDraws & { present: boolean };

export function measureBed(posterior: Posterior, picks: BedPicks, method: BedMethod): BedFigures {
  const { plan, sign } = posterior;
  const { t0, dt } = plan.axis;
  const { polarity, phaseDeg, shift, scale } = method.correction ?? UNTIED;
  const [reach, period] = [method.search / dt, method.period / dt];
  const source = {
    posterior,
    draws: evenSpread(posterior.draws.flat(), MOST_DRAWS),
    bands: method.bands,
  };
  const random = Random.stream(...plan.stream, BED_STREAM, 0);
  const drawAt = (at: number[]): (Drawn | undefined)[] =>
    drawGate(source, { picks: at, reach, period }, phaseDeg / DEGREES, random);

  const samples = picks.map((pick) => onData(posterior, (pick - shift - t0) / dt));
  const gap = (samples[1] ?? NaN) - samples[0];
  // Picks on a thin bed may cross by their errors. Any further, and the two are no bed here.
  const drawn =
    gap > -reach && gap < 2 * reach + APART * period
      ? drawAt(samples.toSorted((a, b) => a - b))
      : samples.map((sample) => (Number.isNaN(sample) ? undefined : drawAt([sample])[0]));

  const factor = sign * plan.units.reflectivity * polarity * scale;
  const [top, base] = drawn.map((one, index): Reflector => {
    const amplitude = one ? figureOf(one.amplitudes.map((value) => factor * value)) : NO_FIGURE;
    return {
      pick: Number.isNaN(samples[index]) ? NaN : picks[index],
      time: one?.present ? figureOf(one.times.map((n) => t0 + shift + n * dt)) : NO_FIGURE,
      amplitude,
      found: Boolean(one?.present) && amplitude.q05 * amplitude.q95 > 0,
    };
  });
  if (!base) return { top };
  const [upper, lower] = drawn;
  const value = base.time.value - top.time.value;
  const thickness =
    upper && lower && value >= 0
      ? around(value, figureOf(lower.times.map((n, draw) => (n - upper.times[draw]) * dt)))
      : NO_FIGURE;
  return { top, base, thickness, resolved: top.found && base.found && isResolved(thickness) };
}

/**
 * A thin bed's waveform departs from that of a thinner, stronger one by the square of its thickness.
 * That square must be three sds from 0, judged from above: the lower end leans on the amplitudes' prior.
 */
function isResolved({ value, q05, q95 }: Figure): boolean {
  return q05 > value / 2 && q95 ** 2 - value ** 2 < (Z95 / 3) * value ** 2;
}

/** The thickness is the base's time less the top's, which is not quite the median of the differences. */
function around(value: number, { q05, q95 }: Figure): Figure {
  return { value, q05: Math.min(q05, value), q95: Math.max(q95, value) };
}

/** The sample, or NaN if it lies outside the window or in a mute. */
function onData({ plan: { axis, mutes } }: Posterior, sample: number): number {
  const n = Math.round(sample);
  const isLive = n >= 0 && n < axis.length && !mutes.some(([first, end]) => n >= first && n < end);
  return isLive ? sample : NaN;
}

function drawGate(
  source: TraceDraws,
  gate: Gate,
  rotation: number,
  random: Random,
): (Drawn | undefined)[] {
  const { spec, measured } = source.posterior.plan;
  const isSparse = spec.reflectivity.density === 'sparse' && !measured;
  const cases = isSparse ? sparseEvidence(source, gate) : [denseEvidence(source, gate)];
  const local = { ...gate, picks: gate.picks.map((pick) => pick - cases[0].start) };
  const waveletError = WAVELET_ERROR[spec.wavelet.known ? 'known' : 'blind'];
  const fits = cases.flatMap((evidence) => {
    if (rotation !== 0) for (const one of evidence.spectra) turn(one, () => [1, rotation]);
    const placement = placeReflectors(evidence, local, { waveletError, mayAddOne: isSparse });
    return placement ? [{ evidence, placement }] : [];
  });
  if (fits.length === 0) return gate.picks.map(() => undefined);
  const [{ evidence, placement }] = fits.sort(
    (a, b) => a.placement.setting.clutter - b.placement.setting.clutter,
  );
  return drawReflectors(evidence, local, placement, random).map((reflector, index) => ({
    ...reflector,
    present: !isSparse || hasSpikes(source, { ...gate, picks: [gate.picks[index]] }),
  }));
}

function hasSpikes({ posterior: { firstSite }, draws }: TraceDraws, gate: Gate): boolean {
  const { first, last } = spanOf(gate, gate.reach + 0.5);
  const having = draws.filter(
    ({ sites }) => sites[firstFrom(sites, firstSite + first)] <= firstSite + last,
  );
  return 2 * having.length >= draws.length;
}

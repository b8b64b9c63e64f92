/** --filter and --resample: a window's samples, made from those of its trace. */
import { InputError } from '../errors.ts';
import { interpolate, reachOf, resample, STOPBAND } from '../formats/resample.ts';
import { mean } from '../numerics/summary.ts';
import { LIMITS, type KnownWavelet, type RunSettings } from '../settings/schema.ts';
import { bandPass } from '../signal/band-pass.ts';
import { bandGain, type Band } from '../signal/band.ts';
import { findMutes, isFlat } from '../signal/mutes.ts';
import { duration, frequency } from '../units/figures.ts';

/** A trapezoid rings for about the inverse of its narrower ramp. This many leave little behind. */
const RINGING_TIMES = 4;

/** Where a window's samples lie, in samples of its trace. */
export interface Positions {
  start: number;
  step: number;
  count: number;
}

/** Whether two intervals differ by no more than a file's rounding. */
export function isSameInterval(one: number, other: number): boolean {
  return Math.abs(one / other - 1) < 1e-6;
}

/** The corners in cycles a sample of the file, and the samples over which the filter rings. */
function designFilter(
  corners: number[],
  dt: number,
  step: number,
): { band: Band; ringing: number } {
  const [lowCut, lowPass, highPass, highCut] = corners.map((corner) => corner * dt);
  const nyquist = 0.5 / Math.max(step, 1);
  if (lowPass >= nyquist) {
    throw new InputError(
      `The filter lies above the Nyquist frequency, ${frequency(nyquist / dt)}. Give a lower one.`,
      { settings: ['filter'] },
    );
  }
  // With no low cut, the rising ramp is put below 0 Hz.
  const band: Band = [lowPass === 0 ? -1 : lowCut, lowPass, highPass, highCut];
  return { band, ringing: RINGING_TIMES / Math.min(band[1] - band[0], band[3] - band[2]) };
}

/**
 * The trace at `positions`, through a zero-phase filter if there is one, and with nothing left to
 * alias. Data around the window is used, so its ends are as good as its middle. Mutes stay exactly
 * 0, and holes NaN.
 */
export function filteredWindow(
  trace: Float64Array,
  dt: number,
  positions: Positions,
  { filter, zeros }: Pick<RunSettings, 'filter' | 'zeros'>,
): Float64Array {
  const { start, step, count } = positions;
  const design = filter && designFilter(filter, dt, step);
  const width = step > 1 ? STOPBAND * step : 1;
  const margin = reachOf(width) + Math.ceil(Math.min(design?.ringing ?? 0, trace.length));
  const nearest = (index: number): number => Math.round(start + index * step);
  const from = Math.max(0, nearest(0) - margin);
  const part = trace
    .slice(from, nearest(count - 1) + margin + 1)
    .map((value) => (Number.isFinite(value) ? value : NaN));
  const [first, end] = [nearest(0) - from, nearest(count - 1) + 1 - from];
  const own = part.subarray(first, end);
  // A dead window must not come alive with what leaks into it.
  if (isFlat(own)) return new Float64Array(count).map((_, n) => part[nearest(n) - from]);

  const live = part.slice();
  if (zeros !== 'data') {
    for (const mute of findMutes(part)) live.fill(NaN, ...mute);
    for (const mute of findMutes(own)) live.subarray(first, end).fill(NaN, ...mute);
  }
  const filled = withoutGaps(live, first - margin, end + margin);
  const passed = design ? throughBand(filled, design.band) : filled;
  const samples =
    step === 1
      ? passed.slice(margin, margin + count)
      : interpolate(passed, { start: start - nearest(0) + margin, step, count }, width);
  const half = Math.floor(step / 2);
  return samples.map((value, n) => {
    const at = nearest(n) - from;
    if (part.subarray(Math.max(0, at - half), at + half + 1).some(Number.isNaN)) return NaN;
    return Number.isNaN(live[at]) ? 0 : value;
  });
}

/** The mean goes round the filter: a radar's offset can dwarf its signal, and would ring. */
function throughBand(values: Float64Array, band: Band): Float64Array {
  const level = mean(values);
  const kept = level * bandGain(band, 0);
  return bandPass(band)(values.map((value) => value - level)).map((value) => value + kept);
}

/**
 * Samples `from` up to `to`, with each gap bridged by a line and the data mirrored beyond its ends.
 * Zeros there would make a step of any offset, and the step would ring.
 */
function withoutGaps(values: Float64Array, from: number, to: number): Float64Array {
  const bridged = values.slice();
  const first = values.findIndex(Number.isFinite);
  let last = first;
  for (let n = first + 1; n < values.length; n++) {
    if (Number.isNaN(values[n])) continue;
    const slope = (values[n] - values[last]) / (n - last);
    for (let k = last + 1; k < n; k++) bridged[k] = values[last] + slope * (k - last);
    last = n;
  }
  const period = Math.max(1, 2 * (last - first));
  return new Float64Array(to - from).map((_, n) => {
    const turn = Math.abs(from + n - first) % period;
    return bridged[first + Math.min(turn, period - turn)];
  });
}

/** A known wavelet at a run's interval, if it was given at another. */
export function waveletAt(wavelet: KnownWavelet, dt: number): KnownWavelet {
  if (wavelet.dt === undefined || isSameInterval(wavelet.dt, dt)) return wavelet;
  const step = dt / wavelet.dt;
  const [before, after] = [wavelet.origin, wavelet.amplitudes.length - 1 - wavelet.origin].map(
    (taps) => Math.floor(taps / step + 1e-6),
  );
  const count = before + 1 + after;
  if (count > LIMITS.waveletSamples) {
    throw new InputError(
      `At ${duration(dt)} the wavelet has ${count} samples, and may have at most ` +
        `${LIMITS.waveletSamples}. Cut off its tails, or resample the data.`,
      { settings: ['wavelet'] },
    );
  }
  const values = Float64Array.from(wavelet.amplitudes);
  const { samples } = resample(values, wavelet.origin - before * step, step, count);
  return { ...wavelet, amplitudes: [...samples], origin: before, dt };
}

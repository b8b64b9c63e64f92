/** A tie's settings, checked against the trace and with their defaults. */
import { InputError } from '../errors.ts';
import type { TimeWindow } from '../settings/schema.ts';
import type { Band } from '../signal/band.ts';
import { rickerWavelet, type Wavelet } from '../signal/wavelets.ts';
import { duration, frequency } from '../units/figures.ts';
import { sampleTime } from '../units/time.ts';
import { STEPS_A_SAMPLE } from './delayed-series.ts';

/** In samples, either way. */
const USUAL_DELAY = 10;
const LONGEST_DELAY = 250;
/** A Ricker wavelet has died away after this many periods. */
const RICKER_REACH = 1.5;
const LONGEST_RICKER_REACH = 125;

/** The delays to try, in steps, and the range that they span. */
export function delaySteps(
  asked: TimeWindow | undefined,
  dt: number,
): { steps: number[]; delays: TimeWindow } {
  const { start, end } = asked ?? { start: -USUAL_DELAY * dt, end: USUAL_DELAY * dt };
  if (Math.max(-start, end) > LONGEST_DELAY * dt) {
    throw new InputError(
      `A delay may be ${duration(LONGEST_DELAY * dt, { dt })} at most. If the log is further out ` +
        'than that, mend the checkshots or the start time.',
    );
  }
  const step = dt / STEPS_A_SAMPLE;
  const [first, last] = [start, end].map((delay) => Math.round(delay / step));
  return {
    steps: Array.from({ length: last - first + 1 }, (_, k) => first + k),
    delays: { start: sampleTime(0, step, first), end: sampleTime(0, step, last) },
  };
}

export function bandInCycles(bandHz: number[], dt: number): Band {
  const [lowCut, lowPass, highPass, highCut] = bandHz.map((corner) => corner * dt);
  if (lowPass < 0.5) return [lowCut, lowPass, highPass, highCut];
  throw new InputError(
    `The band lies above the data's Nyquist frequency, ${frequency(0.5 / dt)}. Give a lower one.`,
  );
}

export function syntheticRicker(peak: number, dt: number): Wavelet {
  const reach = RICKER_REACH / (peak * dt);
  if (peak * dt > 0.25 || reach > LONGEST_RICKER_REACH) {
    throw new InputError(
      `A ${frequency(peak)} Ricker wavelet does not suit this sample interval. Choose from ` +
        `${frequency(RICKER_REACH / (LONGEST_RICKER_REACH * dt))} to ${frequency(0.25 / dt)}.`,
    );
  }
  return rickerWavelet(peak, dt, 0, 2 * Math.ceil(reach) + 1);
}

import { InputError } from '../errors.ts';

const TIME = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(s|ms|us|µs)$/i;
const UNITS_IN_A_SECOND: Record<string, number> = { s: 1, ms: 1e3, us: 1e6, µs: 1e6 };

/** Seconds from text such as "4ms" or "1.5 s". `what` names the setting in the error. */
export function parseTime(text: string, what: string): number {
  const match = TIME.exec(text.trim());
  const seconds = match ? Number(match[1]) / UNITS_IN_A_SECOND[match[2].toLowerCase()] : NaN;
  if (!Number.isFinite(seconds)) {
    throw new InputError(`${what} is "${text}". Give a time with its unit, such as 4ms or 1.5s.`);
  }
  return seconds;
}

/** The time of a sample, free of the rounding that would print 1.2 as 1.2000000000000002. */
export function sampleTime(t0: number, dt: number, index: number): number {
  const time = t0 + index * dt;
  return Math.abs(time) < dt * 1e-9 ? 0 : Number(time.toPrecision(13));
}

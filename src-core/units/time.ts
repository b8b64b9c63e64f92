import { InputError } from '../errors.ts';

export const TIME_UNITS = ['s', 'ms', 'us', 'ns'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];
export const UNITS_IN_A_SECOND: Record<TimeUnit, number> = { s: 1, ms: 1e3, us: 1e6, ns: 1e9 };

const TIME = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([mun]?s)$/;

/** Seconds from text such as "4ms" or "1.5 s". `what` names the setting in the error. */
export function parseTime(text: string, what: string): number {
  const match = TIME.exec(text.trim().toLowerCase().replace(/[µμ]/, 'u'));
  const seconds = match ? Number(match[1]) / UNITS_IN_A_SECOND[match[2] as TimeUnit] : NaN;
  if (!Number.isFinite(seconds)) {
    throw new InputError(`${what} is "${text}". Give a time with its unit, such as 4ms or 1.5s.`);
  }
  // Dividing can miss by a last digit: 398.4ns must be the same time as 3.984e-7s.
  return /^[un]/.test(match?.[2] ?? '') ? Number(seconds.toPrecision(15)) : seconds;
}

/** Times as they are typed, joined by colons, which `parseTime` gives back exactly: "40ns:400ns". */
export function formatTimes(...times: number[]): string {
  const largest = Math.max(...times.map(Math.abs));
  const unit = largest >= 1e-3 ? 's' : largest >= 1e-5 ? 'us' : 'ns';
  const format = (time: number): string => {
    const text = `${Number((time * UNITS_IN_A_SECOND[unit]).toPrecision(15))}${unit}`;
    return parseTime(text, 'A time') === time ? text : `${time}s`;
  };
  return times.map(format).join(':');
}

/** The time of a sample, free of the rounding that would print 1.2 as 1.2000000000000002. */
export function sampleTime(t0: number, dt: number, index: number): number {
  const time = t0 + index * dt;
  return Math.abs(time) < dt * 1e-9 ? 0 : Number(time.toPrecision(13));
}

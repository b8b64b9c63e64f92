/** Numbers for people to read. */
import { UNITS_IN_A_SECOND, type TimeUnit } from './time.ts';

/** Three significant digits. */
export function figure(value: number | null): string {
  return value === null ? 'n/a' : String(Number(value.toPrecision(3)));
}

export interface TimeStyle {
  /** The data's sample interval, so that all its times share a unit. Else their own size decides. */
  dt?: number | null;
  /** Significant digits; 4 unless given. */
  digits?: number;
}

/** With no interval to go by, a time on a record is taken to be this many samples. */
const USUAL_SAMPLES = 100;
const FREQUENCY_UNITS = { GHz: 1e9, MHz: 1e6, kHz: 1e3 };

/** The unit of intervals and shifts: ms in seismic, µs in sub-bottom profiles, ns in radar. */
export function durationUnit(dt: number): TimeUnit {
  if (dt === 0 || dt >= 1e-4) return 'ms';
  return dt >= 1e-6 ? 'us' : 'ns';
}

/** The unit of times on a record: s in seismic, ms in sub-bottom profiles, ns in radar. */
export function recordUnit(dt: number): TimeUnit {
  return ({ s: 's', ms: 's', us: 'ms', ns: 'ns' } as const)[durationUnit(dt)];
}

function inUnit(times: number[], unit: TimeUnit, digits = 4): string {
  const { symbol, factor } = timeAxis(unit);
  return `${times.map((time) => Number((time * factor).toPrecision(digits))).join(' to ')} ${symbol}`;
}

function onRecord(times: number[], { dt, digits }: TimeStyle): string {
  return inUnit(times, recordUnit(dt ?? Math.max(...times.map(Math.abs)) / USUAL_SAMPLES), digits);
}

/** An interval or a shift: "4 ms", "62.5 µs", "0.8 ns". */
export function duration(seconds: number, { dt, digits }: TimeStyle = {}): string {
  return inUnit([seconds], durationUnit(dt ?? Math.abs(seconds)), digits);
}

/** A time on a record: "1.5 s", "120 ns". */
export function instant(seconds: number, style: TimeStyle = {}): string {
  return onRecord([seconds], style);
}

/** "1 to 1.5 s", "40 to 400 ns". */
export function timeSpan(span: { start: number; end: number }, style: TimeStyle = {}): string {
  return onRecord([span.start, span.end], style);
}

/** How to draw values in SI on an axis: their unit's symbol, and the factor that gives them in it. */
export interface AxisUnit {
  symbol: string;
  factor: number;
}

export function timeAxis(unit: TimeUnit): AxisUnit {
  return { symbol: unit.replace('u', 'µ'), factor: UNITS_IN_A_SECOND[unit] };
}

export function frequencyAxis(hertz: number): AxisUnit {
  const units = Object.entries(FREQUENCY_UNITS);
  const [symbol, size] = units.find(([, least]) => Math.abs(hertz) >= least) ?? ['Hz', 1];
  return { symbol, factor: 1 / size };
}

/** "30 Hz", "3.5 kHz", "100 MHz". */
export function frequency(hertz: number): string {
  const { symbol, factor } = frequencyAxis(hertz);
  return `${figure(hertz * factor)} ${symbol}`;
}

/** "5-10-60-70 Hz", "20-40-150-200 MHz". */
export function bandText(corners: number[]): string {
  const { symbol, factor } = frequencyAxis(Math.max(...corners));
  return `${corners.map((corner) => Number((corner * factor).toPrecision(4))).join('-')} ${symbol}`;
}

/** Enough digits to show a time as a file states it, and too few to show rounding. */
export const IN_FULL = { digits: 12 };

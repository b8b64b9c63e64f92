const MISSING = '–';

/** To some significant digits. JSON turns NaN and infinity into null, so all three are "missing". */
export function short(value: number | null | undefined, digits = 3): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return MISSING;
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential() : String(rounded);
}

export function fixed(value: number | null | undefined, decimals: number): string {
  return typeof value === 'number' && Number.isFinite(value) ? value.toFixed(decimals) : MISSING;
}

/** For a sentence, where a dash would read as punctuation. */
export function inWords(value: number | null): string {
  return value === null ? 'not available' : short(value);
}

export function duration(seconds: number | null): string {
  if (seconds === null) return MISSING;
  if (seconds < 90) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

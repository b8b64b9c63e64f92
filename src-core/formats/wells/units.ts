/** Factors that turn the units of well data, as people spell them, into SI. */

export const FOOT = 0.3048;
export type DepthUnit = 'm' | 'ft';
export const METRES_IN: Record<DepthUnit, number> = { m: 1, ft: FOOT };

const LENGTHS: [RegExp, number][] = [
  [/^(?:m|met(?:er|re)s?|mtrs?|metros?|m[eè]tres?|м|метры?)$/, 1],
  [/^(?:f|ft|feet|foot|футы?|фт)$/, FOOT],
  [/^(?:km|км)$/, 1e3],
  [/^k(?:f|ft)$/, 1e3 * FOOT],
  [/^cm$/, 1e-2],
  [/^0?\.1in(?:ch)?$/, 0.00254],
];
const TIMES: [RegExp, number][] = [
  [/^(?:s|sec|с|сек)$/, 1],
  [/^(?:ms|msec|мс)$/, 1e-3],
  [/^(?:[uµμ]|micro)(?:s|sec|seconds?)$|^мкс(?:ек)?$/, 1e-6],
];
const DENSITIES: [RegExp, number][] = [
  [/^(?:g|gm|gr)\/?(?:cc|c3|cm3|ml)$|^t\/m3$|^гр?\/см3$/, 1e3],
  [/^kg?\/?m3$|^кг\/м3$/, 1],
  // The standard's own examples cut the unit short like this.
  [/^k\/m$/, 1],
  [/^lbm?s?\/ft?3$/, 0.45359237 / FOOT ** 3],
];

function factorIn(table: [RegExp, number][], unit: string): number | undefined {
  const spelled = unit
    .toLowerCase()
    .replace(/[\s^*]/g, '')
    .replace('³', '3');
  return table.find(([spelling]) => spelling.test(spelled))?.[1];
}

function ratio(
  over: [RegExp, number][],
  under: [RegExp, number][],
  unit: string,
): number | undefined {
  const parts = unit.replace(/^(us)p?(ft?|m)$/i, '$1/$2').split('/');
  const [top, bottom] = [factorIn(over, parts[0]), factorIn(under, parts[1] ?? '')];
  return parts.length === 2 && top && bottom ? top / bottom : undefined;
}

export function metresIn(unit: string): number | undefined {
  return factorIn(LENGTHS, unit);
}

export function secondsPerMetreIn(unit: string): number | undefined {
  return ratio(TIMES, LENGTHS, unit);
}

export function metresPerSecondIn(unit: string): number | undefined {
  return ratio(LENGTHS, TIMES, unit);
}

export function kilogramsPerCubicMetreIn(unit: string): number | undefined {
  return factorIn(DENSITIES, unit);
}

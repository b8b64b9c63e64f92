/** What the window and the report both draw of a run's quality. */
import type { LayerName } from '../layers/registry.ts';
import type { RunSummary } from '../results/result.ts';
import { SPECTRA, type ZoneSpectra } from '../results/run-spectra.ts';
import { gatheredReadings } from '../results/verdict-parts.ts';

export const LOWEST_DB = -50;

/** The estimate that stands for a run beside its input, and so comes first among its sections. */
export const RESULT_LAYER = 'bandlimited' satisfies LayerName;

export function resultFirst(layers: LayerName[]): LayerName[] {
  return layers.toSorted((a, b) => Number(b === RESULT_LAYER) - Number(a === RESULT_LAYER));
}

/** Below the input's peak. The result has other units, so it is taken below its own. */
export function inDecibels(zone: ZoneSpectra): Record<(typeof SPECTRA)[number], Float64Array> {
  const entries = SPECTRA.map((name) => {
    const peak = Math.max(...(name === 'result' ? zone.result : zone.input));
    return [name, zone[name].map((power) => Math.max(LOWEST_DB, 10 * Math.log10(power / peak)))];
  });
  return Object.fromEntries(entries);
}

/** A phase in degrees that holds from one time to another, between two bounds. */
export interface PhaseSpan {
  times: [start: number, end: number];
  low: number;
  value: number;
  high: number;
}

/** The phase used, with its 90% interval, and each reading, give or take its sd. */
export function phaseSpans(
  summary: RunSummary,
): { used: PhaseSpan; readings: PhaseSpan[] } | undefined {
  const readings = gatheredReadings(summary).map(
    ({ startS, endS, phaseDeg: value, sdDeg }): PhaseSpan => ({
      times: [startS, endS],
      low: value - sdDeg,
      value,
      high: value + sdDeg,
    }),
  );
  if (readings.length === 0) return undefined;
  const { mean, q05, q95 } = summary.parameters.phase_deg;
  const [start, end] = [readings[0].times[0], readings[readings.length - 1].times[1]];
  return { used: { times: [start, end], low: q05, value: mean, high: q95 }, readings };
}

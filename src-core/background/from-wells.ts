/** A background from tied logs: filtered, carried along the beds, and weighed by how far each has come. */
import type { TraceFile } from '../formats/trace-file.ts';
import { mean, variance } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import type { RunSettings } from '../settings/schema.ts';
import { tracesApart } from '../survey/neighbours.ts';
import type { Background, TraceWindow } from '../survey/selection.ts';
import { dipCarrier, horizonCarrier } from './carrying.ts';
import { lateralChange, unseenChange } from './lateral-change.ts';
import { valueAt } from './on-axis.ts';
import { lowPassed } from './rock.ts';
import { filledLog, wellTrace, type WellTrace } from './well-log.ts';

/** Of the dominant frequency: about where processed data begins. */
const USUAL_BAND = 1 / 4;
/** Of the background's band. Slower changes are whole formations, which persist further than beds. */
const FORMATIONS_BAND = 1 / 4;
/** At the well itself, logging and the tie leave this share of the variance in the band. */
const ERROR_AT_THE_WELL = 0.05;
/** The least sd of ln Z for beds and for formations, for a log too short to show its own. */
const LEAST_SD = 0.02;
/** Beyond a log, compaction moves ln Z by about this in a period of the data, up to the second. */
const DRIFT_A_PERIOD = 0.012;
const MOST_DRIFT = 0.4;

/** Where the wells' background has half the log's amplitude, in cycles a sample. */
export function wellsBand(wells: WellTrace[], { backgroundBand }: RunSettings): number {
  if (backgroundBand) return backgroundBand * wells[0].window.dt;
  return USUAL_BAND * mean(wells.map(({ frequency }) => frequency));
}

/** The variance of the beds in a filtered log, and of its formations about their straight trend. */
function variancesInBand(
  low: Float64Array,
  logged: number[],
  band: number,
): Record<'beds' | 'formations', number> {
  const slow = lowPassed(low, FORMATIONS_BAND * band);
  const [middle, level] = [mean(logged), mean(logged.map((n) => slow[n]))];
  const slope =
    sum(logged.map((n) => (n - middle) * (slow[n] - level))) /
    sum(logged.map((n) => (n - middle) ** 2));
  return {
    beds: Math.max(LEAST_SD ** 2, variance(logged.map((n) => low[n] - slow[n]))),
    formations: Math.max(LEAST_SD ** 2, variance(logged.map((n) => slow[n] - slope * n))),
  };
}

/** The samples from each one to the nearest that is logged. */
function distancesToLog(log: Float64Array): Float64Array {
  const distances = log.map((value) => (Number.isFinite(value) ? 0 : Infinity));
  for (let n = 1; n < log.length; n++) distances[n] = Math.min(distances[n], distances[n - 1] + 1);
  for (let n = log.length - 2; n >= 0; n--)
    distances[n] = Math.min(distances[n], distances[n + 1] + 1);
  return distances;
}

/** What one well says of any window: ln Z, and the variance of its error. */
function carriedLog(
  file: TraceFile,
  at: WellTrace,
  band: number,
  settings: RunSettings,
): (window: TraceWindow) => { values: Float64Array; variances: Float64Array } {
  const { backgroundHorizons } = settings;
  const carry = backgroundHorizons
    ? horizonCarrier(at, backgroundHorizons)
    : dipCarrier(file, at, settings);
  const changeAt = lateralChange(file, at, carry, settings);
  const low = lowPassed(filledLog(at.logImpedance, Math.ceil(1 / band)), band);
  const beyond = distancesToLog(at.logImpedance);
  const logged = [...beyond.keys()].filter((n) => beyond[n] === 0);
  const { beds, formations } = variancesInBand(low, logged, band);
  const unlogged = beyond.map(
    (samples) =>
      (beds + formations) * Math.min(1, 2 * band * samples) +
      Math.min(MOST_DRIFT, DRIFT_A_PERIOD * at.frequency * samples) ** 2,
  );
  return ({ trace, t0, dt, samples }) => {
    const origins = carry(trace);
    const first = (t0 - at.window.t0) / dt;
    const places = samples.map((_, n) => valueAt(origins, first + n));
    const distance = tracesApart(file, trace, at.well.trace);
    const away =
      beds * (ERROR_AT_THE_WELL + changeAt(distance)) +
      formations * (ERROR_AT_THE_WELL + unseenChange(distance));
    return {
      values: places.map((place) => valueAt(low, place)),
      variances: places.map((place) => away + valueAt(unlogged, place)),
    };
  };
}

export function wellBackgrounds(
  file: TraceFile,
  settings: RunSettings,
): (window: TraceWindow) => Background {
  const wells = (settings.wells ?? []).map((well) => wellTrace(file, well, settings));
  const band = wellsBand(wells, settings);
  const logs = wells.map((at) => carriedLog(file, at, band, settings));
  return (window) => {
    const carried = logs.map((log) => log(window));
    const [logImpedance, sd] = [0, 1].map(() => new Float64Array(window.samples.length));
    for (let n = 0; n < sd.length; n++) {
      const precisions = carried.map(({ variances }) => 1 / variances[n]);
      const weights = precisions.map((precision) => precision / sum(precisions));
      logImpedance[n] = sum(carried.map(({ values }, k) => weights[k] * values[n]));
      // Half of a difference is this trace's own rock, which no number of wells averages away.
      const kept = (1 + sum(weights.map((weight) => weight * weight))) / 2;
      sd[n] = Math.sqrt(kept / Math.max(...precisions));
    }
    return { logImpedance, sd };
  };
}

/** What several wells say together. Each counts by the length of its tie. */
import { InputError } from '../errors.ts';
import type { TraceFile } from '../formats/trace-file.ts';
import { mean } from '../numerics/summary.ts';
import { sum } from '../numerics/vectors.ts';
import { WELL_SETTINGS, type ByTimeTable, type Calibration } from '../settings/calibration.ts';
import type { RunSettings } from '../settings/schema.ts';
import { ROCK_BLUEING } from '../settings/spec.ts';
import { DEGREES } from '../signal/phase.ts';
import { wellsBand } from './from-wells.ts';
import type { WellTrace } from './well-log.ts';
import { blueingOf, fitWell, matchWell, missedByData, SCALE_PERIODS } from './well-reading.ts';

/** Rock's usual blueing counts as a log of this many periods. Twelve logs lie within these limits. */
const USUAL_BLUEING_PERIODS = 10;
const BLUEING = { least: 0, most: 1.6 };
/** In dB. One trace cannot show that a whole line is cleaner than the second. */
const COHERENT_SNR = { least: -6, most: 15 };
/** The sd of the scale's logarithm that no length of log removes: amplitudes vary along a line. */
const LEAST_SCALE_SD = 0.1;

const within = (value: number, { least, most }: { least: number; most: number }): number =>
  Math.max(least, Math.min(most, value));

/** Settings are rounded, so that a command can repeat them. Adding 0 turns −0 into 0. */
const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;

/** The geometric mean, at times a few periods apart, of a positive series from each well. */
function byTime(series: { at: WellTrace; values: Float64Array }[]): ByTimeTable {
  const [{ at: first }] = series;
  const step = (SCALE_PERIODS / 2 / first.frequency) * first.window.dt;
  const knots = new Map<number, number[]>();
  for (const { at, values } of series) {
    values.forEach((value, n) => {
      if (!(value > 0 && value < Infinity)) return;
      const knot = Math.round((at.window.t0 + n * at.window.dt) / step);
      if (!knots.has(knot)) knots.set(knot, []);
      knots.get(knot)?.push(Math.log(value));
    });
  }
  const sorted = [...knots].sort(([a], [b]) => a - b);
  return {
    times: sorted.map(([knot]) => knot * step),
    values: sorted.map(([, logs]) => Math.exp(mean(logs))),
  };
}

export type FromTies = Required<Pick<Calibration, 'scale' | 'missed' | 'wells' | 'fromWells'>> & {
  settings: RunSettings;
};

/** `pivot` is the run's dominant frequency. Settings that this gives, given again, give the same. */
export function readTies(
  file: TraceFile,
  wells: WellTrace[],
  asked: RunSettings,
  pivot: number,
): FromTies {
  const matched = wells.map((at) => matchWell(file, at, asked));
  const trusted = wells.some(({ well }) => well.good);
  const periods = matched.map((one) => (one.at.well.good || !trusted ? one.periods : 0));
  const average = (value: (well: number) => number): number =>
    sum(periods.map((weight, well) => weight && weight * value(well))) / sum(periods);

  const settings = { ...asked };
  const given: RunSettings = {};
  const blind = !asked.wavelet;
  if (blind) {
    const trust = sum(periods) / (sum(periods) + USUAL_BLUEING_PERIODS);
    const measured = average((well) => blueingOf(matched[well]) || 0);
    given.blueness = rounded(within(ROCK_BLUEING + trust * (measured - ROCK_BLUEING), BLUEING), 2);
    settings.blueness ??= given.blueness;
  }
  const blueing = blind ? (settings.blueness ?? 0) : 0;
  const fits = matched.map((one) => fitWell(one, asked, { blueing, pivot }));
  const flat = fits.findIndex(({ factor }) => !(factor > 0));
  if (flat >= 0) {
    throw new InputError(
      `Well ${JSON.stringify(wells[flat].well.name)} has one impedance all through its tie, so it ` +
        'gives no scale. Check its curves, or leave it out.',
      { settings: ['wells'] },
    );
  }

  const [cosine, sine] = [average((well) => fits[well].cosine), average((well) => fits[well].sine)];
  const best = Math.atan2(sine, cosine);
  if (trusted && blind && asked.preset !== 'paper') {
    given.phase = rounded(best * DEGREES, 0);
    if ((settings.phase ?? 'auto') === 'auto') settings.phase = given.phase;
  }
  const held = typeof settings.phase === 'number' ? settings.phase / DEGREES : undefined;
  const angle = held ?? (blind ? best : 0);
  const agreement = cosine * Math.cos(angle) + sine * Math.sin(angle);
  if (trusted) {
    const unexplained = Math.max(0, average((well) => fits[well].coherence) - agreement ** 2);
    const decibels = 10 * Math.log10(agreement ** 2 / unexplained);
    given.coherentSnr = rounded(within(decibels || 0, COHERENT_SNR), 1);
    settings.coherentSnr ??= given.coherentSnr;
  }

  const reversed = trusted && (held === undefined ? cosine : agreement) < 0;
  const logFactor = average((well) => Math.log(fits[well].factor));
  const scatter = average((well) => (Math.log(fits[well].factor) - logFactor) ** 2);
  const counted = [...wells.keys()].filter((well) => periods[well] > 0);
  return {
    settings,
    fromWells: WELL_SETTINGS.filter((key) => key in given && given[key] === settings[key]),
    scale: {
      source: 'wells',
      factor: (reversed ? -1 : 1) * Math.exp(logFactor),
      logSd: Math.sqrt(LEAST_SCALE_SD ** 2 + scatter + 1 / (4 * sum(periods))),
      byTime: byTime(
        counted.map((well) => ({
          at: wells[well],
          values: fits[well].local.map(
            (local) => (local * fits[well].factor) / Math.exp(logFactor),
          ),
        })),
      ),
    },
    missed: byTime(
      counted.map((well) => ({
        at: wells[well],
        values: missedByData(matched[well], fits[well], wellsBand(wells, asked)),
      })),
    ),
    wells: fits.map((fit, k) => ({
      name: wells[k].well.name,
      trace: wells[k].well.trace,
      good: wells[k].well.good,
      correlation: rounded(Math.hypot(fit.cosine, fit.sine), 3),
      phaseDeg: rounded(Math.atan2(fit.sine, fit.cosine) * DEGREES, 0),
    })),
  };
}

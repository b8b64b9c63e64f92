/** A trace's impedance in its background's units, with a 90% interval. */
import { blend } from '../background/blend.ts';
import type { Axis } from '../background/on-axis.ts';
import type { AbsoluteImpedance } from '../layers/layer.ts';
import { interpolator } from '../numerics/interpolation.ts';
import { Z95 } from '../numerics/normal-quantile.ts';
import { evenSpread } from '../numerics/spread.ts';
import { paddedSlice, sum } from '../numerics/vectors.ts';
import type { Assumptions } from '../planning/plan.ts';
import type { ByTimeTable, Calibration } from '../settings/calibration.ts';
import type { RunSettings } from '../settings/schema.ts';
import { ROCK_BLUEING, signalFactor } from '../settings/spec.ts';
import type { Background, TraceWindow } from '../survey/selection.ts';
import type { Posterior } from './posterior.ts';

/** This many give an sd to about 7%. */
const MOST_DRAWS = 96;
/** In per cent: about what smoothing along a line does to a model that was right. */
const USUAL_BACKGROUND_ERROR = 3;

function backgroundSd(
  { logImpedance, sd }: Background,
  { backgroundError }: RunSettings,
): Float64Array {
  if (sd && backgroundError === undefined) return sd;
  return logImpedance.map(() => (backgroundError ?? USUAL_BACKGROUND_ERROR) / 100);
}

/** That of the rock between the background's band and the Nyquist frequency. */
function unseenVariance({ contrast, backgroundHz }: Calibration, dt: number): number {
  return contrast ** 2 * Math.max(0, Math.log(1 / (2 * backgroundHz * dt)) - 1);
}

function onSamples(
  table: ByTimeTable | undefined,
  { t0, dt, length }: Axis,
  otherwise: number,
): Float64Array {
  const valueAt = table?.times.length ? interpolator(table.times, table.values) : () => otherwise;
  return Float64Array.from({ length }, (_, n) => valueAt(t0 + n * dt));
}

function inUnits(mean: Float64Array, variance: Float64Array): AbsoluteImpedance {
  const at = (z: number): Float64Array =>
    mean.map((value, n) => Math.exp(value + z * Math.sqrt(variance[n])));
  return { median: at(0), q05: at(-Z95), q95: at(Z95) };
}

/** For a trace with no data. */
export function backgroundAlone(
  { background, dt }: TraceWindow,
  { settings, spec: { calibration } }: Assumptions,
): AbsoluteImpedance | undefined {
  if (!background || !calibration) return undefined;
  const unseen = unseenVariance(calibration, dt);
  const variance = backgroundSd(background, settings).map((sd) => sd * sd + unseen);
  return inUnits(background.logImpedance, variance);
}

export function absoluteImpedance(posterior: Posterior): AbsoluteImpedance | undefined {
  const { plan, means, sign, firstSite } = posterior;
  const { background, spec, settings, units, axis, model, mutes } = plan;
  const { calibration, reflectivity, wavelet } = spec;
  if (!background || !calibration) return undefined;
  const { length, dt } = axis;
  const { weight, padding } = model.observation;
  const muted = new Uint8Array(length);
  for (const [first, end] of mutes) muted.fill(1, first, end);
  const gains = onSamples(calibration.scale.byTime, axis, 1).map((gain, n) =>
    muted[n] ? 0 : gain,
  );
  const mean = paddedSlice(means.x, firstSite, length).map((x, n) => gains[n] * x);
  const deviations = evenSpread(posterior.draws.flat(), MOST_DRAWS).map(({ sites, amplitudes }) => {
    const deviation = mean.slice();
    for (let k = 0; k < sites.length; k++) {
      const n = sites[k] - firstSite;
      if (n >= 0 && n < length) deviation[n] -= gains[n] * amplitudes[k];
    }
    return deviation;
  });

  const dominant = calibration.dominantHz * dt;
  const dense = reflectivity.density === 'dense';
  const scale =
    sign * signalFactor(spec, calibration) * units.data * Math.sqrt(sum(means.waveletSquared));
  // A blind wavelet has taken the rock's colour. Under a known one, the prior is too rich in low frequencies.
  const [taken, missed] = wavelet.known ? [0, dense ? ROCK_BLUEING : 0] : [reflectivity.blueing, 0];
  const sd = backgroundSd(background, settings);
  const blended = blend({
    mean,
    deviations,
    observed: paddedSlice(weight, padding, length),
    gain: (frequency) => scale * (frequency / dominant) ** (taken / 2),
    colour: (frequency) => Math.min(1, frequency / dominant) ** missed,
    dominant,
    coherent: 10 ** (-(spec.noise.coherentSnrDb ?? Infinity) / 10),
    lowest: dense ? calibration.lowestHz * dt : 0,
    background: background.logImpedance,
    backgroundSd: sd,
    missedSd: onSamples(calibration.missed, axis, 0),
    band: calibration.backgroundHz * dt,
  });
  const unseen = unseenVariance(calibration, dt);
  return inUnits(
    blended.mean.map((value, n) => (muted[n] ? background.logImpedance[n] : value)),
    blended.variance.map((variance, n) =>
      muted[n] ? sd[n] ** 2 + unseen : variance + (calibration.scale.logSd * blended.added[n]) ** 2,
    ),
  );
}

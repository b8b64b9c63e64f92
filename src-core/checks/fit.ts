/** What the model leaves of the data, against what it should leave. */
import { mean, quantileOfSorted } from '../numerics/summary.ts';
import { difference } from '../numerics/vectors.ts';
import { Frames } from '../signal/frames.ts';
import { PowerByTime } from '../signal/power-by-time.ts';
import { smoothedSpectrum } from '../signal/smoothing.ts';
import { doubted, failed, passed, percent, type Check } from './check.ts';

/** In thousandths, so that sums over traces are the same in any order. */
export interface FitFigures {
  /** The share of the data's power that the fit takes. */
  explained: number;
  /** The share that stands above the noise, and so could be taken. */
  explainable: number;
  /** The most, at any frequency, by which the residual's power passes the model's noise, in bels. */
  excess: number;
}

/** Frames for a model whose noise is white, and so has no resolution of its own. */
const WHITE_FRAME = 32;
/** The spectrum's floor is taken at this quantile, which a wavelet seldom reaches. */
const FLOOR_QUANTILE = 0.25;

function spectrumOf(values: Float64Array, frames: Frames): Float64Array {
  const power = new PowerByTime(frames, values.length);
  power.add(values);
  return power.average();
}

/** In thousandths: white noise seems to stand no further above its own floor than this. */
const FLAT_SHARE = 200;
/** Gaussian data has 3, and passes this by chance once in a hundred traces of 300 samples. */
const GAUSSIAN_KURTOSIS = 3.8;

/** Such data is as much dense spikes under a one-sample wavelet as it is noise, so its fit means nothing. */
function isWhiteAndGaussian(data: Float64Array, explainable: number): boolean {
  if (explainable >= FLAT_SHARE) return false;
  const squares = data.filter((value) => !Number.isNaN(value)).map((value) => value * value);
  return mean(squares.map((square) => square * square)) < GAUSSIAN_KURTOSIS * mean(squares) ** 2;
}

/** `data` has a mean of 0, and NaN where it is missing. `noise` is a spectrum, or a white variance. */
export function measureFit(
  data: Float64Array,
  fit: Float64Array,
  noise: Float64Array | number,
): FitFigures {
  const white = typeof noise === 'number';
  const frames = new Frames(white ? WHITE_FRAME : noise.length - 1);
  const total = spectrumOf(data, frames);
  const residual = spectrumOf(difference(data, fit), frames);
  const expected = white ? total.map(() => noise) : smoothedSpectrum(noise, 2);
  const floor = white ? quantileOfSorted(total.toSorted(), FLOOR_QUANTILE) : mean(noise);
  const excess = Math.max(...residual.map((power, bin) => power / expected[bin]));
  const share = (left: number): number => Math.round(1000 * Math.max(0, 1 - left / mean(total)));
  return {
    explained: white && isWhiteAndGaussian(data, share(floor)) ? 0 : share(mean(residual)),
    explainable: share(floor),
    excess: Math.round(1000 * Math.log10(Math.max(1, excess) || 1)),
  };
}

/** White noise seems to stand this far above its own floor, in a short trace. */
const CHANCE_SHARE = 0.3;
/** Noise alone is fitted up to about this share of its power, by spikes that follow it. */
const LEAST_EXPLAINED = 0.2;
/** Of what could be explained. A sound model takes nearly all of it. */
const LEAST_OF_EXPLAINABLE = 0.5;
/** In bels: three times is beyond chance and beyond noise that is merely band-limited; ten is gross. */
const EXCESS = { doubted: 0.5, failed: 1 };

/** For the mean figures over a run's live traces. */
export function checkFit(figures: FitFigures): Check[] {
  const [explained, explainable, excess] = [
    figures.explained,
    figures.explainable,
    figures.excess,
  ].map((value) => value / 1000);
  const silent = explained < LEAST_EXPLAINED && explainable < CHANCE_SHARE;
  const share = `The fit explains ${percent(explained)} of the data's power`;
  const colour = `At one frequency the residual is ${Math.round(10 * excess)} dB above the model's noise`;
  const recolour =
    'Leave the noise to be estimated, check any known wavelet, or filter that frequency out.';
  return [
    silent
      ? failed(
          'signal',
          'No signal stands above the noise. If you hold the noise, check its units. Else choose another window, or data that has been stacked.',
        )
      : passed('signal', 'Signal stands above the noise.'),
    explainable >= CHANCE_SHARE && explained < LEAST_OF_EXPLAINABLE * explainable
      ? failed(
          'explained',
          `${share}, where ${percent(explainable)} stands above the noise. Check any wavelet, noise ` +
            'or λ that you hold, and its units, or leave it to be estimated.',
        )
      : passed('explained', `${share}.`),
    excess < EXCESS.doubted
      ? passed('residual', "The residual's spectrum is within that of the model's noise.")
      : (excess < EXCESS.failed ? doubted : failed)(
          'residual',
          `${colour}, so the intervals are too narrow there. ${recolour}`,
        ),
  ];
}

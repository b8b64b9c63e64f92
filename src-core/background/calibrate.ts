/** One look at the data, the wells and the background, for what turns spikes into impedance. */
import { InputError } from '../errors.ts';
import { mean } from '../numerics/summary.ts';
import { norm, sum } from '../numerics/vectors.ts';
import type { Calibration } from '../settings/calibration.ts';
import type { RunSettings } from '../settings/schema.ts';
import { ROCK_BLUEING } from '../settings/spec.ts';
import { markMutes } from '../signal/mutes.ts';
import { dominantFrequency } from '../signal/spectrum.ts';
import type { TraceWindow } from '../survey/selection.ts';
import { windowReader, type RunSource } from './backgrounds.ts';
import { readTies } from './from-ties.ts';
import { wellsBand } from './from-wells.ts';
import { frequencyAt, meanPower, waveletPower } from './power.ts';
import { lowPassGain, powerAContrast, reflectivityOf } from './rock.ts';
import { wellTrace } from './well-log.ts';

/** In periods: a frame that resolves the low edge of the data's band. */
const FRAME_PERIODS = 24;
/** Of the dominant frequency. Below the first, seismic is noise; it has begun by the second. */
const SILENT_BELOW = 1 / 8;
const BEGUN_BY = 1 / 2;
/** A blind wavelet is not believed 20 dB below its peak, nor any where the data is under this times its floor. */
const LEAST_SHARE_OF_PEAK = 0.01;
const CLEAR_OF_FLOOR = 3;

/** About the median of seven logs, and the sd of its logarithm. */
const USUAL_CONTRAST = { value: 0.045, logSd: 0.4 };
/** How far the contrast at a background's frequencies is from that at the data's, as such an sd. */
const CONTRAST_DRIFT = 0.3;
/** Cycles in a window. Slower changes are compaction, and not beds. */
const SLOWEST_BEDS = 1.5;
/** Of the dominant frequency. A background's detail above it is as likely its maker's as the rock's. */
const WIDEST_BAND = 1 / 3;
/** Far more than coal or salt gives. */
const MOST_CONTRAST = 1;

interface DataLook {
  /** In cycles a sample. */
  dominant: number;
  lowest: number;
  /** The power of the spikes at the dominant frequency, under a wavelet of unit norm. */
  level: number;
}

function lookAtData(windows: TraceWindow[], { wavelet }: RunSettings): DataLook {
  const traces = windows.map(({ samples }) => {
    const live = markMutes(samples);
    const centre = mean(live.filter(Number.isFinite));
    return live.map((value) => value - centre);
  });
  const rms = norm(traces.map((one) => norm(one.filter(Number.isFinite))));
  const dominant = dominantFrequency(
    Float64Array.from(traces.flatMap((one) => Array.from(one, (value) => value / rms || 0))),
  );
  const power = meanPower(traces, Math.ceil(FRAME_PERIODS / dominant));
  const share = (bin: number): number => frequencyAt(bin, power) / dominant;
  const silent = (values: Float64Array): number =>
    mean(values.filter((_, bin) => share(bin) < SILENT_BELOW));
  // From above, since a drift or a cut event can lift the lowest frequencies too.
  const edgeOf = (values: Float64Array, least: number): number =>
    frequencyAt(
      1 +
        values.findLastIndex(
          (value, bin) => bin === 0 || (value <= least && share(bin) < BEGUN_BY),
        ),
      power,
    );
  if (!wavelet) {
    const peak = Math.max(...power);
    const least = Math.max(CLEAR_OF_FLOOR * silent(power), LEAST_SHARE_OF_PEAK * peak);
    return {
      dominant,
      lowest: Math.max(SILENT_BELOW * dominant, edgeOf(power, least)),
      level: mean(power),
    };
  }
  const shape = waveletPower(wavelet.amplitudes, power).map(
    (value, bin) => value * Math.min(1, share(bin)) ** ROCK_BLUEING,
  );
  const level =
    sum(shape.map((value, bin) => value * power[bin])) / sum(shape.map((value) => value * value));
  const signal = shape.map((value) => level * value);
  const floor = silent(power.map((all, bin) => Math.max(0, all - signal[bin])));
  return { dominant, lowest: edgeOf(signal, (CLEAR_OF_FLOOR - 1) * floor), level };
}

/** By frequency, the square of the contrast that some backgrounds have. */
function contrastsOf(backgrounds: Float64Array[]): Float64Array {
  const slopes = backgrounds.map(reflectivityOf).map((one) => {
    const trend = mean(one);
    return one.map((value) => value - trend);
  });
  const power = meanPower(slopes, Math.max(...slopes.map(({ length }) => length)));
  return power.map((value, bin) => bin && value / powerAContrast(frequencyAt(bin, power)));
}

/**
 * Where a background has half the amplitude of rock of this contrast. It is found from where it has an
 * eighth, since the fall is steep there, and a wrong contrast moves it little.
 */
function bandOf(squares: Float64Array, contrast: number, dominant: number, length: number): number {
  const bandAt = (bin: number): number => frequencyAt(bin, squares) / Math.sqrt(3);
  const bin = squares.findLastIndex(
    (square, at) => bandAt(at) <= WIDEST_BAND * dominant && square > (contrast / 8) ** 2,
  );
  return Math.max(bandAt(bin), 1 / (2 * length));
}

/** The usual contrast, moved towards the background's by as many cycles of beds as that has. */
function likelyContrast(
  squares: Float64Array,
  band: number,
  length: number,
): { value: number; logSd: number } {
  const inBand = (_: number, bin: number): boolean =>
    frequencyAt(bin, squares) * length >= SLOWEST_BEDS && frequencyAt(bin, squares) <= band;
  const passed = squares.map((_, bin) => lowPassGain(frequencyAt(bin, squares), band) ** 2);
  const own = Math.sqrt(sum(squares.filter(inBand)) / sum(passed.filter(inBand)));
  if (!(own > 0)) return USUAL_CONTRAST;
  const usual = USUAL_CONTRAST.logSd ** 2;
  const trust = usual / (usual + CONTRAST_DRIFT ** 2 + 1 / (4 * (band * length - SLOWEST_BEDS)));
  return {
    value: own ** trust * USUAL_CONTRAST.value ** (1 - trust),
    logSd: Math.sqrt(usual * (1 - trust)),
  };
}

/** The settings with what the wells give them, and the calibration. `windows` are a few live ones. */
export function calibrate<Settings extends RunSettings>(
  source: RunSource,
  windows: TraceWindow[],
  asked: Settings,
): { settings: Settings; calibration: Calibration } {
  const [{ dt, samples }] = windows;
  const { dominant, lowest, level } = lookAtData(windows, asked);
  const wells = asked.wells?.map((well) => wellTrace(source, well, asked));
  const { settings, ...tied } = wells ? readTies(source, wells, asked, dominant) : { settings: {} };
  const contrastAFactor = Math.sqrt(level / powerAContrast(dominant));
  let scale = 'scale' in tied ? tied.scale : undefined;
  let band = wells && !asked.background ? wellsBand(wells, asked) : undefined;
  if (asked.background && asked.wavelet)
    scale = { source: 'wavelet', factor: 1 / norm(asked.wavelet.amplitudes), logSd: 0 };

  if (!scale || !band) {
    const read = windowReader(source, asked);
    const squares = contrastsOf(
      windows.flatMap(({ trace }) => read(trace).background?.logImpedance ?? []),
    );
    const bandFor = (contrast: number): number =>
      asked.backgroundBand
        ? asked.backgroundBand * dt
        : bandOf(squares, contrast, dominant, samples.length);
    if (!scale) {
      const { value, logSd } = likelyContrast(
        squares,
        bandFor(USUAL_CONTRAST.value),
        samples.length,
      );
      scale = { source: 'background', factor: value / contrastAFactor, logSd };
    }
    band = bandFor(Math.abs(scale.factor) * contrastAFactor);
  }
  const contrast = Math.abs(scale.factor) * contrastAFactor;
  if (scale.source === 'wavelet' && contrast > MOST_CONTRAST) {
    throw new InputError(
      'With a background the wavelet is taken at its scale, data = wavelet ∗ ½ Δ ln Z, and this one ' +
        `is about ${Number((contrast / USUAL_CONTRAST.value).toPrecision(1))} times too weak for real ` +
        "rock. Scale it to the data's units, or leave it out.",
      { settings: ['wavelet', 'background'] },
    );
  }
  return {
    settings: { ...asked, ...settings },
    calibration: {
      dominantHz: dominant / dt,
      lowestHz: lowest / dt,
      contrast,
      backgroundHz: band / dt,
      ...tied,
      scale,
    },
  };
}

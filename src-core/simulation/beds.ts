/** One log's interfaces, carried along a line: folded, thickened, faulted and varied in strength. */
import { nextPowerOfTwo } from '../numerics/fft.ts';
import { interpolator } from '../numerics/interpolation.ts';
import type { Random } from '../numerics/random.ts';
import { RealFft } from '../numerics/real-fft.ts';
import type { ImpedanceLog } from './impedance-log.ts';
import type { LogLineSettings } from './settings.ts';

/** Interfaces are moved on a grid this much finer than the traces'. */
const OVERSAMPLING = 8;
/** In cycles a sample: the reflectivity is whole up to here, and tapers to nothing at Nyquist. */
const UNALIASED = 0.4;
/** Samples beyond a trace's end, in which the filter rings without wrapping round. */
const FILTER_MARGIN = 64;
/** Each field's spacing in seconds of independent values, and its shortest wavelength in traces. */
const FOLDS = { spacing: 1, wavelength: 110 };
const THICKENING = { spacing: 0.06, wavelength: 60 };
const STRENGTH = { spacing: 0.02, wavelength: 60 };
/** The sds of the thickening, as a share of the relief, and of the logarithm of the strength. */
const THICKENING_SHARE = 1 / 6;
const STRENGTH_SD = 0.2;
/** Where the fault cuts the top and the bottom of the log, as shares of the line's length. */
const FAULT = { top: 0.66, bottom: 0.78 };
const WAVES = 4;

type Field = (trace: number) => (time: number) => number;

/** A smooth random field with an sd of about 1: a few waves along the line at each of some times. */
function randomField(
  seconds: number,
  { spacing, wavelength }: typeof FOLDS,
  random: Random,
): Field {
  const times = Array.from({ length: Math.ceil(seconds / spacing) + 1 }, (_, k) => k * spacing);
  const waves = times.map(() =>
    Array.from({ length: WAVES }, () => ({
      rate: (2 * Math.PI * (0.25 + 0.75 * random.uniform())) / wavelength,
      angle: 2 * Math.PI * random.uniform(),
    })),
  );
  const height = Math.sqrt(2 / WAVES);
  return (trace) =>
    interpolator(
      times,
      waves.map((some) =>
        some.reduce((sum, { rate, angle }) => sum + height * Math.cos(rate * trace + angle), 0),
      ),
    );
}

/** Adds a value between two cells, to each by its nearness. */
function deposit(cells: Float64Array, place: number, value: number): void {
  const cell = Math.floor(place);
  if (cell < 0 || cell + 1 >= cells.length) return;
  cells[cell] += value * (cell + 1 - place);
  cells[cell + 1] += value * (place - cell);
}

/** Takes fine cells to samples. Reflections add up, so it keeps their sum and not their level. */
function sampler(samples: number): (cells: Float64Array) => Float64Array {
  const coarse = new RealFft(nextPowerOfTwo(samples + FILTER_MARGIN));
  const fine = new RealFft(OVERSAMPLING * coarse.length);
  const spectrum = fine.emptySpectrum();
  const tapered = (part: Float64Array): Float64Array =>
    part
      .subarray(0, coarse.length / 2 + 1)
      .map((value, bin) => value * Math.min(1, (0.5 - bin / coarse.length) / (0.5 - UNALIASED)));
  return (cells) => {
    const sampled = new Float64Array(samples);
    fine.forward(cells, spectrum);
    coarse.inverse({ re: tapered(spectrum.re), im: tapered(spectrum.im) }, sampled);
    return sampled;
  };
}

/** The reflectivity ½ Δ ln Z of each trace, with the log's top at about time 0. */
export function layBeds(
  { time, impedance }: ImpedanceLog,
  samples: number,
  { traces, dt, relief, faultThrow }: LogLineSettings,
  random: Random,
): Float64Array[] {
  const step = dt / OVERSAMPLING;
  const seconds = samples * dt;
  const interfaces = new Float64Array(samples * OVERSAMPLING);
  for (let row = 1; row < time.length; row++) {
    const at = (time[row - 1] + time[row]) / 2 - time[0];
    deposit(interfaces, at / step, 0.5 * Math.log(impedance[row] / impedance[row - 1]));
  }
  const fields = [FOLDS, THICKENING, STRENGTH].map((scale) => randomField(seconds, scale, random));
  const sample = sampler(samples);
  return Array.from({ length: traces }, (_, trace) => {
    const [fold, thickening, strength] = fields.map((field) => field(trace));
    // The fault is normal: the beds above its plane have dropped.
    const faultTime = (seconds * (trace / traces - FAULT.top)) / (FAULT.bottom - FAULT.top);
    const cells = new Float64Array(interfaces.length);
    interfaces.forEach((coefficient, cell) => {
      const at = cell * step;
      const bent = at + relief * (fold(at) + THICKENING_SHARE * thickening(at));
      const value = coefficient * Math.exp(STRENGTH_SD * strength(at));
      if (bent + faultThrow < faultTime) deposit(cells, (bent + faultThrow) / step, value);
      else if (bent >= faultTime) deposit(cells, bent / step, value);
    });
    return sample(cells);
  });
}

/** Zero crossings of the interpolating sinc on each side. */
const LOBES = 24;

/** A sinc under Blackman's window, `x` being in zero crossings from its centre. */
function kernel(x: number): number {
  if (x === 0) return 1;
  const angle = (Math.PI * x) / LOBES;
  const window = 0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
  return (window * Math.sin(Math.PI * x)) / (Math.PI * x);
}

/** The kernel stops all from this many times its nominal cut-off upwards. */
export const STOPBAND = 1 + 3 / LOBES;

/** Positions that agree to this share of a sample take the same weights. */
const GRAIN = 2 ** -32;
/** A ratio of round intervals has few fractions of a sample; any other has no two alike. */
const MOST_KERNELS_KEPT = 64;

/** How many samples to each side of a position have a part in it. */
export function reachOf(width: number): number {
  return Math.ceil(LOBES * width);
}

/**
 * The signal through `values`, zero beyond them and low-passed at 1/`width` of their Nyquist
 * frequency, at `count` positions from `start`, `step` apart; positions are in samples of `values`.
 */
export function interpolate(
  values: Float64Array,
  { start, step, count }: { start: number; step: number; count: number },
  width: number,
): Float64Array {
  const reach = reachOf(width);
  const kept = new Map<number, Float64Array>();
  function weightsAt(fraction: number): Float64Array {
    const weights = new Float64Array(2 * reach + 1).map((_, k) => {
      const x = (fraction + reach - k) / width;
      return Math.abs(x) < LOBES ? kernel(x) / width : 0;
    });
    if (kept.size < MOST_KERNELS_KEPT) kept.set(fraction, weights);
    return weights;
  }
  return new Float64Array(count).map((_, index) => {
    const position = Math.round((start + index * step) / GRAIN) * GRAIN;
    const whole = Math.floor(position);
    const weights = kept.get(position - whole) ?? weightsAt(position - whole);
    const last = Math.min(whole + reach, values.length - 1);
    let sum = 0;
    for (let i = Math.max(whole - reach, 0); i <= last; i++) {
      sum += values[i] * weights[i - whole + reach];
    }
    return sum;
  });
}

/** A wavelet at a new interval. A step above 1 removes what would alias: `lost` of its energy. */
export function resample(
  values: Float64Array,
  start: number,
  step: number,
  count: number,
): { samples: Float64Array; lost: number } {
  const samples = interpolate(values, { start, step, count }, Math.max(step, 1));
  const energy = (signal: Float64Array): number => signal.reduce((sum, x) => sum + x * x, 0);
  return { samples, lost: step > 1 ? 1 - (step * energy(samples)) / energy(values) : 0 };
}

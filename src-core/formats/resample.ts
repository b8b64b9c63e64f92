/** Zero crossings of the interpolating sinc on each side. */
const LOBES = 24;

/** A sinc under Blackman's window, `x` being in zero crossings from its centre. */
function kernel(x: number): number {
  if (x === 0) return 1;
  const angle = (Math.PI * x) / LOBES;
  const window = 0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
  return (window * Math.sin(Math.PI * x)) / (Math.PI * x);
}

/**
 * The band-limited signal through `values`, zero beyond them, at `count` positions from `start`,
 * `step` apart; positions are in samples of `values`. A step above 1 first removes what would
 * alias, and `lost` is the share of the energy that went.
 */
export function resample(
  values: Float64Array,
  start: number,
  step: number,
  count: number,
): { samples: Float64Array; lost: number } {
  const width = Math.max(step, 1);
  const samples = Float64Array.from({ length: count }, (_, index) => {
    const position = start + index * step;
    const last = Math.min(Math.floor(position + LOBES * width), values.length - 1);
    let sum = 0;
    for (let i = Math.max(Math.ceil(position - LOBES * width), 0); i <= last; i++) {
      sum += values[i] * kernel((position - i) / width);
    }
    return sum / width;
  });
  const energy = (signal: Float64Array): number => signal.reduce((sum, x) => sum + x * x, 0);
  return { samples, lost: step > 1 ? 1 - (step * energy(samples)) / energy(values) : 0 };
}

/** The standard normal's 95% quantile. */
export const Z95 = 1.6448536269514722;

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** The normal's upper tail over its density, for z ≥ 0: by a series, or Laplace's fraction. */
function millsRatio(z: number): number {
  if (z >= 2) {
    let fraction = z;
    for (let n = 120; n > 0; n--) fraction = z + n / fraction;
    return 1 / fraction;
  }
  let sum = z;
  for (let odd = 3, term = z; term > sum * Number.EPSILON; odd += 2) sum += term *= (z * z) / odd;
  return Math.exp((z * z) / 2 + LOG_ROOT_TWO_PI) / 2 - sum;
}

/** The standard normal's quantile at the probability p. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  if (p === 0.5) return 0;
  if (p === 0) return -Infinity;
  // Abramowitz and Stegun's 26.2.23 is within 4.5e-4, and each of Halley's steps cubes the error.
  const logP = Math.log(p);
  const t = Math.sqrt(-2 * logP);
  const numerator = 2.515517 + t * (0.802853 + t * 0.010328);
  let z = Math.abs(t - numerator / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))));
  for (let step = 0; step < 2; step++) {
    const ratio = millsRatio(z);
    const newtonStep = (Math.log(ratio) - (z * z) / 2 - LOG_ROOT_TWO_PI - logP) * ratio;
    z = Math.abs(z + newtonStep / (1 + (newtonStep * (1 / ratio - z)) / 2));
  }
  return -z;
}

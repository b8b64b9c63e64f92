import type { Random } from './random.ts';
import {
  logComplement,
  logGamma,
  logGammaKernel,
  logGammaLower,
  logGammaUpper,
} from './special.ts';

/** A NaN would otherwise spin in a rejection loop for ever. */
function requirePositive(name: string, value: number): void {
  if (!(value > 0 && value < Infinity)) {
    throw new RangeError(`The ${name} must be positive and finite, not ${value}.`);
  }
}

/** Gamma with unit rate, by Marsaglia and Tsang's method (ACM TOMS 26, 2000). */
export function drawGamma(random: Random, shape: number): number {
  requirePositive('shape', shape);
  if (shape < 1) return Math.exp(drawLogGamma(random, shape));
  const centre = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * centre);
  for (;;) {
    const z = random.normal();
    const root = 1 + spread * z;
    if (root <= 0) continue;
    const cube = root * root * root;
    const u = random.uniform();
    const square = z * z;
    if (u < 1 - 0.0331 * square * square) return centre * cube;
    if (Math.log(u) < square / 2 + centre * (1 - cube + Math.log(cube))) return centre * cube;
  }
}

/** The logarithm of a gamma draw, as G(a) = G(a + 1) U^(1/a); at a tiny shape the draw underflows. */
function drawLogGamma(random: Random, shape: number): number {
  return Math.log(drawGamma(random, shape + 1)) + Math.log(random.uniform()) / shape;
}

/** Beta, with density ∝ x^(a−1) (1−x)^(b−1). */
export function drawBeta(random: Random, a: number, b: number): number {
  requirePositive('shape', Math.min(a, b));
  if (a < 1 || b < 1) return 1 / (1 + Math.exp(drawLogGamma(random, b) - drawLogGamma(random, a)));
  const first = drawGamma(random, a);
  return first / (first + drawGamma(random, b));
}

/** Inverse gamma, with density ∝ x^(−shape−1) exp(−scale/x). */
export function drawInverseGamma(random: Random, shape: number, scale: number): number {
  requirePositive('scale', scale);
  return scale / drawGamma(random, shape);
}

/** Newton's method doubles the digits, so a step this small (in sds of log x) leaves none wrong. */
const LAST_STEP = 1e-7;

/** Only reached where rounding in the log tail is larger than the last step. */
const MOST_STEPS = 50;

/**
 * The x at which a unit-rate gamma's log CDF is `logP`, known to be at most `ceiling`. Both log
 * tails are concave in log x, so Newton's method there overshoots at most once, and the bracket
 * limits by how much.
 */
function gammaQuantile(shape: number, logP: number, ceiling: number): number {
  // P(a, x) ≤ xᵃ / Γ(a + 1), with equality as x → 0.
  const least = Math.exp((logP + logGamma(shape + 1)) / shape);
  if (least < Number.EPSILON) return Math.min(least, ceiling);

  // Solve in the smaller tail, whose logarithm is not flat. The median is below the mean, and
  // Q(a, a + √(2at) + t) ≤ e⁻ᵗ by Chernoff's bound.
  const upper = logP > -Math.LN2;
  const target = upper ? logComplement(logP) : logP;
  const most = Math.min(ceiling, upper ? shape + Math.sqrt(-2 * shape * target) - target : shape);

  let x = most;
  for (let count = 0; count < MOST_STEPS; count++) {
    const logTail = upper ? logGammaUpper(shape, x) : logGammaLower(shape, x);
    const slope = (upper ? -1 : 1) * Math.exp(logGammaKernel(shape, x) - logTail);
    const step = (target - logTail) / slope;
    x = Math.min(most, Math.max(least, x * Math.exp(step)));
    if (Math.abs(step) * Math.sqrt(shape + 1) < LAST_STEP) break;
  }
  return x;
}

/**
 * Inverse gamma given that it is at least `floor`. It inverts the CDF in the log domain, so a floor
 * far into the tail costs no more than one that hardly binds.
 */
export function drawInverseGammaAbove(
  random: Random,
  shape: number,
  scale: number,
  floor: number,
): number {
  // scale / G ≥ floor exactly when the gamma variable G ≤ scale / floor.
  const ceiling = scale / floor;
  if (floor <= 0 || ceiling === Infinity) return drawInverseGamma(random, shape, scale);
  requirePositive('shape', shape);
  requirePositive('ratio of scale to floor', ceiling);
  const logP = Math.log(random.uniform()) + logGammaLower(shape, ceiling);
  // Equal to scale / G, in a form that cannot round to below the floor.
  return floor * (ceiling / gammaQuantile(shape, logP, ceiling));
}

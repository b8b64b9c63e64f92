import type { Random } from './random.ts';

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

/**
 * Inverse gamma given that it is at least `floor`. It takes about three tries at worst, so a floor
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
  const slope = shape - ceiling;
  if (2 * slope < Math.min(shape, Math.sqrt(shape))) {
    // The floor leaves a good part of the law.
    for (;;) {
      const draw = drawInverseGamma(random, shape, scale);
      if (draw >= floor) return draw;
    }
  }
  // y = log(draw / floor) has the concave log density −shape·y − ceiling·e⁻ʸ, below its tangent at 0.
  for (;;) {
    const y = -Math.log(random.uniform()) / slope;
    if (Math.log(random.uniform()) < -ceiling * (Math.expm1(-y) + y)) return floor * Math.exp(y);
  }
}

import { drawGamma, drawInverseGamma } from './distributions.ts';
import type { Random } from './random.ts';

/** weight (cosh x − 1) + order (eˣ − x − 1), given eˣ − 1. */
function cost(order: number, weight: number, x: number, growth = Math.expm1(x)): number {
  return (
    0.5 * weight * growth * (x > -1 ? growth / (1 + growth) : -Math.expm1(-x)) +
    order * (growth - x)
  );
}

function slope(order: number, weight: number, x: number, growth: number): number {
  return growth * (0.5 * weight * (1 + (x > -1 ? 1 / (1 + growth) : Math.exp(-x))) + order);
}

const COSH_ONE = Math.cosh(1);

/**
 * A draw from the log-concave density ∝ exp(−cost(x)). The envelope is flat about the mode at 0,
 * with exponential tails that touch the density where the cost is near 1, which bounds the rejection
 * rate for all parameters (Devroye, Statistics and Computing 24, 2014).
 */
function drawLogOffset(random: Random, order: number, weight: number): number {
  const costAtOne = weight * (COSH_ONE - 1) + order * (Math.E - 2);
  let right = 1;
  if (costAtOne > 2) right = Math.sqrt(2 / (weight + order));
  else if (costAtOne < 0.5) right = Math.log(4 / (weight + 2 * order));
  const costAtMinusOne = weight * (COSH_ONE - 1) + order / Math.E;
  let left = -1;
  if (costAtMinusOne > 2) left = -Math.sqrt(4 / (weight * COSH_ONE + order));
  else if (costAtMinusOne < 0.5) left = -Math.min(1 / order, Math.acosh(1 + 1 / weight));

  const rightGrowth = Math.expm1(right);
  const leftGrowth = Math.expm1(left);
  // A tail's length scale is also its area, as the flat part has height 1.
  const rightScale = 1 / slope(order, weight, right, rightGrowth);
  const leftScale = -1 / slope(order, weight, left, leftGrowth);
  const flatEnd = right - rightScale * cost(order, weight, right, rightGrowth);
  const flatStart = left + leftScale * cost(order, weight, left, leftGrowth);
  const flatWidth = flatEnd - flatStart;

  for (;;) {
    const area = random.uniform() * (flatWidth + rightScale + leftScale);
    let x = flatStart + area;
    let envelopeCost = 0;
    if (area > flatWidth) {
      envelopeCost = -Math.log(random.uniform());
      const onRight = area < flatWidth + rightScale;
      x = onRight ? flatEnd + rightScale * envelopeCost : flatStart - leftScale * envelopeCost;
    }
    if (Math.log(random.uniform()) <= envelopeCost - cost(order, weight, x)) return x;
  }
}

/**
 * Generalised inverse Gaussian, with density ∝ t^(order−1) exp(−(alpha·t + beta/t)/2). `alpha` may
 * be 0 if the order is negative, and `beta` if it is positive.
 */
export function drawGig(random: Random, order: number, alpha: number, beta: number): number {
  if (alpha === 0 && order < 0) return drawInverseGamma(random, -order, beta / 2);
  if (beta === 0 && order > 0 && alpha > 0) return (2 * drawGamma(random, order)) / alpha;
  if (!(alpha > 0 && beta > 0 && Number.isFinite(order + alpha + beta))) {
    throw new RangeError(`No GIG law has order ${order}, alpha ${alpha} and beta ${beta}.`);
  }
  // alpha·t depends on the order and ω alone, and its logarithm peaks at log(mode).
  const size = Math.abs(order);
  const omega = Math.sqrt(alpha) * Math.sqrt(beta);
  // Math.hypot is slow, and needed only where the squares overflow or underflow.
  const safe = omega > 1e-100 && omega < 1e100;
  const mode = size + (safe ? Math.sqrt(size * size + omega * omega) : Math.hypot(size, omega));
  const scaled = mode * Math.exp(drawLogOffset(random, size, omega * (omega / mode)));
  // The reciprocal of a GIG variable has the opposite order, with alpha and beta swapped.
  return order < 0 ? beta / scaled : scaled / alpha;
}

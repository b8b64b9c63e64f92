import { drawBeta } from './distributions.ts';
import type { Random } from './random.ts';

const CORRELATION = -0.85;
/** In sds of the log odds. Beyond it the Gaussian is a poor guide, and a mirror image overshoots. */
const BULK = 3;

/**
 * A step that leaves Be(a, b) invariant and tends to land on its other side, which keeps a quantity
 * that is tightly coupled to others moving one way for longer than a Gibbs step does.
 *
 * A fresh draw decides whether the new value is in the bulk. If the old one is too, it takes Adler's
 * overrelaxed step for the Gaussian that fits the log odds, with a Metropolis correction.
 */
export function overrelaxBeta(random: Random, current: number, a: number, b: number): number {
  const fresh = drawBeta(random, a, b);
  const sd = Math.sqrt(1 / a + 1 / b);
  // The exponential of the mean log odds, near enough.
  const centre = (a / b) * Math.exp(0.5 / b - 0.5 / a);
  const from = Math.log(current / (1 - current) / centre) / sd;
  const freshScore = Math.log(fresh / (1 - fresh) / centre) / sd;
  if (!(Math.abs(from) < BULK && Math.abs(freshScore) < BULK)) return fresh;

  const to = CORRELATION * from + Math.sqrt(1 - CORRELATION * CORRELATION) * random.normal();
  if (Math.abs(to) >= BULK) return current;
  const odds = centre * Math.exp(sd * to);
  // The log odds y have the density e^(ay) / (1 + eʸ)^(a + b).
  const gain = a * sd * (to - from) - (a + b) * Math.log((1 + odds) * (1 - current));
  const accepted = Math.log(random.uniform()) < gain + (to * to - from * from) / 2;
  return accepted ? odds / (1 + odds) : current;
}

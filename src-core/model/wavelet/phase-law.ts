/**
 * What readings say of a wavelet's phase. Real rock has an apparent phase of its own, since a thin
 * bed under a zero-phase wavelet looks like a step under a rotated one. So each reading is the phase
 * plus its zone's own error, and more traces of the same beds do not reduce that. Angles are in
 * radians, modulo π.
 */
import { drawByLogWeight } from '../../numerics/categorical.ts';
import type { Random } from '../../numerics/random.ts';

export interface Reading {
  angle: number;
  sd: number;
}

/** The law is level over each of this many equal steps of a half turn. */
const STEPS = 90;

const angleAt = (step: number): number => Math.PI * (step / STEPS - 0.5);

export const wrapped = (angle: number): number => angle - Math.PI * Math.round(angle / Math.PI);

/** Each reading is a Gaussian wrapped onto the half turn. A prior about zero is one more reading. */
function logWeights(readings: Reading[]): Float64Array {
  const weights = new Float64Array(STEPS);
  for (const { angle, sd } of readings) {
    // Images further off lie more than 4 sds away.
    const images = Math.ceil(sd);
    for (let step = 0; step < STEPS; step++) {
      const distance = wrapped(angleAt(step + 0.5) - angle);
      let density = 0;
      for (let image = -images; image <= images; image++) {
        density += Math.exp(-0.5 * ((distance + image * Math.PI) / sd) ** 2);
      }
      weights[step] += Math.log(density);
    }
  }
  return weights;
}

/** From −π/2 to π/2. */
export function drawPhase(readings: Reading[], random: Random): number {
  return angleAt(drawByLogWeight(random, logWeights(readings), STEPS) + random.uniform());
}

import type { Random } from './random.ts';

/** Below this a weight is under 2⁻⁵³ of the largest, and cannot change their sum. */
const NEGLIGIBLE = -37;

/** Draws an index below `count` with probability ∝ exp(logWeights[index]), which it overwrites. */
export function drawByLogWeight(random: Random, logWeights: Float64Array, count: number): number {
  let largest = -Infinity;
  for (let i = 0; i < count; i++) if (logWeights[i] > largest) largest = logWeights[i];
  let total = 0;
  for (let i = 0; i < count; i++) {
    const relative = logWeights[i] - largest;
    if (relative > NEGLIGIBLE) total += Math.exp(relative);
    logWeights[i] = total;
  }
  const target = random.uniform() * total;
  let index = 0;
  while (index < count - 1 && logWeights[index] < target) index++;
  return index;
}

import { Random } from '../numerics/random.ts';
import { drawSpikes, recordSpikes, type Scenario, type SimulatedTrace } from './trace.ts';

/** The height of the dome, and the fall across the survey, as shares of a trace's length. */
const DOME = 0.06;
const DIP = 0.03;

/** One series of layers, bent into a dome on a slope, with each trace's own noise. Inline by inline. */
export function simulateVolume(
  scenario: Scenario,
  { inlines, crosslines, seed }: { inlines: number; crosslines: number; seed: number },
): SimulatedTrace[] {
  const { sites, lambda } = scenario;
  const layers = drawSpikes(Math.ceil(sites * (1 + DOME + DIP)), lambda, Random.stream(seed));
  return Array.from({ length: inlines * crosslines }, (_, index) => {
    const along = (Math.floor(index / crosslines) + 0.5) / inlines;
    const across = ((index % crosslines) + 0.5) / crosslines;
    const dome = Math.exp(-12 * ((along - 0.5) ** 2 + (across - 0.5) ** 2));
    const uplift = Math.floor(sites * (DOME * dome + DIP * across));
    return recordSpikes(layers.slice(uplift, uplift + sites), scenario, Random.stream(seed, index));
  });
}

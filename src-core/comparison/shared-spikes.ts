import type { TraceEstimate } from '../layers/registry.ts';
import type { SharedSpike } from './comparison.ts';

/**
 * A run's spikes, each with the sign of its posterior mean. Amplitudes that were solved for together
 * may oppose it, as in the dense runs of project format 1; the mean given the spike then stands in.
 */
export function signedSpikes(estimate: TraceEstimate): Float64Array {
  const { spikeAmplitude, reflectivity, spikeProbability } = estimate;
  return spikeAmplitude.map((amplitude, n) =>
    amplitude * reflectivity[n] < 0 ? reflectivity[n] / spikeProbability[n] : amplitude,
  );
}

/**
 * Which runs find which spike, from each run's aligned spike amplitudes. A reflector between two
 * samples may go to either, so spikes of one sign a sample apart are one, unless a run has both.
 */
export function sharedSpikes(
  runs: number[],
  amplitudes: Float64Array[],
  time: Float64Array,
): SharedSpike[] {
  const spikes: SharedSpike[] = [];
  for (const sign of [1, -1]) {
    const findersAt = (sample: number): number[] =>
      [...runs.keys()].filter((run) => sign * amplitudes[run][sample] > 0);
    for (let sample = 0; sample < time.length; sample++) {
      const here = findersAt(sample);
      if (here.length === 0) continue;
      const next = findersAt(sample + 1);
      const joined = next.some((run) => here.includes(run)) ? [] : next;
      const finders = [...here, ...joined].sort((a, b) => a - b);
      const total = finders.reduce(
        (sum, run) => sum + amplitudes[run][here.includes(run) ? sample : sample + 1],
        0,
      );
      spikes.push({
        time: time[joined.length > here.length ? sample + 1 : sample],
        amplitude: total / finders.length,
        foundBy: finders.map((run) => runs[run]),
      });
      if (joined.length > 0) sample++;
    }
  }
  return spikes.sort((a, b) => a.time - b.time);
}

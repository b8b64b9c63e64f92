import { DamagedRecord } from '../stored.ts';

/** The stored names of the layers that every run has had, from the first release on. */
const IN_EVERY_RUN = new Set([
  ...['fit', 'reflectivity', 'reflectivity_sd', 'reflectivity_q05', 'reflectivity_q95'],
  ...['spike_probability', 'spike', 'spike_amplitude'],
  ...['bandlimited_reflectivity', 'bandlimited_reflectivity_sd'],
  ...['relative_impedance', 'relative_impedance_sd'],
]);

export const isInEveryRun = (stored: string): boolean => IN_EVERY_RUN.has(stored);

/** A layer that is not stored is NaN if a run can be without it. Otherwise it has been lost. */
export function absentLayer(stored: string, length: number): Float64Array {
  if (isInEveryRun(stored)) throw new DamagedRecord();
  return new Float64Array(length).fill(NaN);
}

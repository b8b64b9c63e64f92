import { Random } from '../numerics/random.ts';
import { normal } from './trace.ts';

/** Impedance in any unit, against two-way time in seconds, which rises. */
export interface ImpedanceLog {
  time: Float64Array;
  impedance: Float64Array;
}

/** In seconds: the log's own interval, and the mean thickness of a bed and of a formation. */
const STEP = 0.0005;
const BED = 0.004;
const FORMATION = 0.08;
/** The sds of ln Z among the beds of a formation and among formations, and its rise in a second. */
const BED_CONTRAST = 0.07;
const FORMATION_CONTRAST = 0.08;
const COMPACTION = 0.35;
const TOP_IMPEDANCE = 4.5e6;

/**
 * A made-up log: formations of thin beds, each of exponential thickness. Beds scatter about their
 * formation's impedance rather than the last bed's, which makes the reflectivity blue, as rock's is.
 */
export function blockyLog(seconds: number, seed: number): ImpedanceLog {
  const random = Random.stream(seed);
  const time = Float64Array.from({ length: Math.round(seconds / STEP) + 1 }, (_, n) => n * STEP);
  let [formation, bed, contrast] = [0, 0, BED_CONTRAST];
  const impedance = time.map((at) => {
    if (random.uniform() < STEP / FORMATION) {
      formation = FORMATION_CONTRAST * normal(random);
      // Some formations are quiet and some loud.
      contrast = BED_CONTRAST * Math.exp(0.4 * normal(random));
    }
    if (random.uniform() < STEP / BED) bed = contrast * normal(random);
    return TOP_IMPEDANCE * Math.exp(COMPACTION * at + formation + bed);
  });
  return { time, impedance };
}

/** The rock for whoever has no log at hand. */
export const exampleLog = (): ImpedanceLog => blockyLog(2, 1);

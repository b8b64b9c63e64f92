/** A well of flat layers, whose reflections are known exactly and owe nothing to the tie's code. */
import { Random } from '../../../src-core/numerics/random.ts';
import { lasText } from '../formats/las.ts';
import { DT } from './made-up-runs.ts';

export const START_TIME = 0.4;
export const AXIS = { t0: 0.5, dt: DT, length: 376 };
const TOP = 500;
const STEP = 0.25;
const ROWS = 10_400;

export function layeredWell(seed) {
  const random = Random.stream(seed);
  const depth = Float64Array.from({ length: ROWS }, (_, row) => TOP + row * STEP);
  const [slowness, density] = [new Float64Array(ROWS), new Float64Array(ROWS)];
  const reflections = [];
  let time = START_TIME - STEP / 3000;
  for (let row = 0, above; row < ROWS;) {
    const rows = 12 + random.below(150);
    const speed = row === 0 ? 3000 : 2600 + 800 * random.uniform();
    const rho = 2100 + 300 * random.uniform();
    const below = speed * rho;
    // A boundary lies half a step above its layer's first row.
    const coefficient = (below - above) / (below + above);
    if (above) reflections.push({ time, depth: depth[row] - STEP / 2, coefficient });
    slowness.fill(1 / speed, row, row + rows);
    density.fill(rho, row, row + rows);
    [row, above, time] = [row + rows, below, time + (2 * rows * STEP) / speed];
  }
  const logs = {
    depth,
    slowness: { curve: 'DT', values: slowness },
    density: { curve: 'RHOB', values: density },
    notes: [],
  };
  return { name: 'Tern 1', logs, tops: [], reflections };
}

export function lasOf({ logs: { depth, slowness, density } }) {
  const rows = [...depth].map(
    (z, row) => `${z} ${1e6 * slowness.values[row]} ${density.values[row]}`,
  );
  return lasText({ well: 'NULL. -999.25 :\nWELL. Tern 1 : WELL', data: rows.join('\n') });
}

export const flatSpectrum = (hertz) => Math.min(1, (125 - hertz) / 25);
export const rickerSpectrum = (hertz) => (hertz / 28) ** 2 * Math.exp(1 - (hertz / 28) ** 2);

/** Reflections seen through a filter of constant phase, summed frequency by frequency. */
export function record(reflections, options = {}) {
  const { spectrum = flatSpectrum, phaseDeg = 0, delay = 0, gain = 1, axis = AXIS } = options;
  const samples = new Float64Array(axis.length);
  const step = 0.25;
  for (let hertz = step / 2; hertz < 0.5 / DT; hertz += step) {
    let [re, im] = [0, 0];
    for (const { time, coefficient } of reflections) {
      const angle = (phaseDeg * Math.PI) / 180 - 2 * Math.PI * hertz * (time + delay);
      re += coefficient * Math.cos(angle);
      im += coefficient * Math.sin(angle);
    }
    const weight = 2 * gain * spectrum(hertz) * step * DT;
    samples.forEach((_, n) => {
      const angle = 2 * Math.PI * hertz * (axis.t0 + n * DT);
      samples[n] += weight * (re * Math.cos(angle) - im * Math.sin(angle));
    });
  }
  return samples;
}

/** The 25 samples of a Ricker wavelet of this phase. */
export function rickerTaps(phaseDeg, gain = 1) {
  const axis = { t0: -12 * DT, length: 25 };
  return record([{ time: 0, coefficient: 1 }], { spectrum: rickerSpectrum, phaseDeg, gain, axis });
}

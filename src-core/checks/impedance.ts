/** What absolute impedance rests on: the wells' ties, and the scale from data to rock. */
import type { Calibration, WellReading } from '../settings/calibration.ts';
import { doubted, passed, percent, type Check } from './check.ts';

/** In degrees. One good tie fixes a phase to about half of this. */
const MOST_PHASE_GAP = 45;
/** A tenth of the quietest log's. */
const LEAST_CONTRAST = 0.003;

const listOf = (wells: WellReading[]): string => wells.map(({ name }) => name).join(', ');

function checkWells(wells: WellReading[]): Check {
  const good = wells.filter((well) => well.good);
  if (good.length === 0) {
    return doubted(
      'wells',
      `No tie is better than chance (${listOf(wells)}), so the wells give neither phase nor ` +
        'polarity, and their logs may lie at the wrong times. Improve a tie before you trust the impedance.',
    );
  }
  const gap = (a: WellReading, b: WellReading): number =>
    Math.abs(((a.phaseDeg - b.phaseDeg + 540) % 360) - 180);
  const readings = good.map(({ name, phaseDeg }) => `${phaseDeg}° at ${name}`).join(', ');
  if (good.some((one) => good.some((other) => gap(one, other) > MOST_PHASE_GAP))) {
    return doubted(
      'wells',
      `The wells disagree on the phase: ${readings}. A tie that is half a cycle out does that; ` +
        'tie them again, or leave one out.',
    );
  }
  const weak = wells.filter((well) => !well.good);
  if (weak.length === 0) return passed('wells', `The phase reads ${readings}.`);
  return doubted(
    'wells',
    `A weak tie gives no phase or scale, and its log may lie at the wrong times: ${listOf(weak)}. ` +
      'Improve it, or leave the well out.',
  );
}

function checkScale({ scale, contrast }: Calibration): Check {
  if (scale.source === 'background') {
    return doubted(
      'scale',
      "With no well and no wavelet, the impedance takes its scale from the background's own contrasts " +
        `and those usual in rock, to about ${percent(scale.logSd)}, and takes a peak as a rise. ` +
        'Add --wells, or a wavelet at its true scale.',
    );
  }
  if (scale.source === 'wells')
    return passed('scale', `The wells fix the scale to about ${percent(scale.logSd)}.`);
  if (contrast >= LEAST_CONTRAST) return passed('scale', 'The wavelet is taken at its scale.');
  return doubted(
    'scale',
    "At the wavelet's scale the data adds next to nothing to the background. Scale the wavelet so " +
      'that data = wavelet ∗ ½ Δ ln Z.',
  );
}

export function checkCalibration(calibration: Calibration): Check[] {
  const { wells } = calibration;
  return [...(wells ? [checkWells(wells)] : []), checkScale(calibration)];
}

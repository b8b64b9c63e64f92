/** How a section's length and interval go into SEG-Y's two-byte fields, and what that risks. */
import { duration } from '../../units/figures.ts';
import { RADAR_SCALE } from './radar-scale.ts';

/** Revision 1 reads the fields as signed. */
const LARGEST_FIELD = 0x7fff;

export interface Timing {
  /** The two fields; 0 for what is too large. */
  samples: number;
  interval: number;
  /** True times over stored ones: 1, but for radar. */
  scale: number;
  needsRevision2: boolean;
  /** What other programs will make of the file. */
  warnings: string[];
}

export function timingOf({ samples, dt }: { samples: number; dt: number }): Timing {
  const scale = (dt * 1e6) / RADAR_SCALE <= LARGEST_FIELD ? RADAR_SCALE : 1;
  const exact = (dt * 1e6) / scale;
  const interval = Math.round(exact);
  const shown = duration(dt, { digits: 6 });
  const warnings: string[] = [];
  if (samples > LARGEST_FIELD) {
    warnings.push(
      `Traces of ${samples} samples need SEG-Y revision 2, which many programs, among them ` +
        'segyio and ObsPy, may misread. Use a shorter window, or NumPy.',
    );
  }
  if (interval > LARGEST_FIELD || !(Math.abs(exact - interval) < 1e-9 * interval)) {
    warnings.push(
      `A sample interval of ${shown} needs SEG-Y revision 2. Most programs, among them segyio and ` +
        'ObsPy, will get the interval wrong: set it there by hand, or use CSV.',
    );
  }
  const needsRevision2 = warnings.length > 0;
  if (scale !== 1) {
    warnings.push(
      `The sample interval, ${shown}, is stored in picoseconds, as radar programs expect. Seismic ` +
        'programs will show times a million times too long.',
    );
  }
  const fit = (value: number): number => (value <= 0xffff ? value : 0);
  return { samples: fit(samples), interval: fit(interval), scale, needsRevision2, warnings };
}

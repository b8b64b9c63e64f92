import type { SideReport } from '../formats/side-files/findings.ts';
import type { Well } from './well.ts';

/** In m/s. It only gives the rows depths, so that the log can be treated as any other. */
const NOMINAL_SPEED = 3000;

/** A log that is already in two-way time, as rock of one speed whose density carries the impedance. */
export function wellFromImpedance({
  time,
  impedance,
  notes,
  guesses,
}: Record<'time' | 'impedance', Float64Array> & SideReport): Partial<Well> &
  Pick<Well, 'logs'> &
  SideReport {
  const depth = time.map((at) => (at * NOMINAL_SPEED) / 2);
  return {
    logs: {
      depth,
      slowness: { curve: 'time', values: time.map(() => 1 / NOMINAL_SPEED) },
      density: { curve: 'impedance', values: impedance.map((value) => value / NOMINAL_SPEED) },
    },
    checkshots: { depth: depth.slice(0, 1), time: time.slice(0, 1) },
    notes: [
      ...notes,
      `The log is in time, so its depths are nominal: those of ${NOMINAL_SPEED} m/s.`,
    ],
    guesses,
  };
}

import { duration, IN_FULL } from '../../units/figures.ts';
import type { Findings } from '../findings.ts';
import { EXTENSION, FILE, revisionOf, TRACE, type Header } from './header.ts';

/** A recorder's interval divides a second or is a multiple of 250 µs; rubbish seldom does. */
function isUsual(microseconds: number): boolean {
  return microseconds >= 20 && (1e6 % microseconds === 0 || microseconds % 250 === 0);
}

/** Revision 2's eight-byte intervals, where they hold a number that could be one. */
function extendedInterval(file: Header, extension: Header | undefined): number | undefined {
  const inFile = file.float64(FILE.extendedInterval);
  const isMeant = revisionOf(file) === 2 || Math.abs(inFile - file.uint16(FILE.interval)) < 1;
  const stated = [extension?.float64(EXTENSION.interval) ?? 0, isMeant ? inFile : 0];
  return stated.find((microseconds) => microseconds >= 1e-6 && microseconds <= 1e12);
}

/** The sample interval in seconds, from whichever header is the more credible. */
export function segyInterval(
  file: Header,
  traces: Header[],
  extension: Header | undefined,
  { samples, scale }: { samples: number; scale: number },
  findings: Findings,
): number | null {
  const seconds = (stored: number): number => Number(((stored * scale) / 1e6).toPrecision(15));
  const shown = (stored: number): string => duration(seconds(stored), IN_FULL);
  const trace = traces.find((header) => header.uint16(TRACE.interval) > 0) ?? traces[0];
  const inFile = file.uint16(FILE.interval);
  const inTrace = trace.uint16(TRACE.interval);
  const microseconds = extendedInterval(file, extension);
  const extended = microseconds && microseconds < 1 ? microseconds / scale : microseconds;
  if (extended !== undefined) {
    if (inFile > 0 && Math.abs(extended - inFile) >= 1 && findings.options.dt === undefined) {
      findings.warn(
        `The extended sample interval, ${shown(extended)}, overrides the binary header's ` +
          `${shown(inFile)}. Give --dt if that is wrong.`,
      );
    }
    return seconds(extended);
  }
  if (inFile === inTrace || inTrace === 0) {
    if (scale !== 1 && inFile > 0) findings.guess('dt', `${shown(inFile)}, as radar stores it`);
    return seconds(inFile) || null;
  }
  if (inFile === 0) {
    findings.guess('dt', `${shown(inTrace)}, from the trace headers`);
    return seconds(inTrace);
  }

  // Failing other evidence, the header that has the sample count wrong is the stale one.
  const fileIsStale =
    file.uint16(FILE.samples) !== samples && trace.uint16(TRACE.samples) === samples;
  const useTrace = isUsual(inFile) === isUsual(inTrace) ? fileIsStale : isUsual(inTrace);
  const chosen = useTrace ? inTrace : inFile;
  findings.guess('dt', `${shown(chosen)}, from the ${useTrace ? 'trace' : 'binary'} header`);
  if (findings.options.dt === undefined) {
    findings.warn(
      `The binary header gives a sample interval of ${shown(inFile)} and the trace headers ` +
        `${shown(inTrace)}. ${shown(chosen)} is used; give --dt if that is wrong.`,
    );
  }
  return seconds(chosen);
}

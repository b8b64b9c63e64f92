/**
 * SEG-Y cannot count in less than a microsecond, so radar programs store picoseconds where it asks
 * for microseconds, and nanoseconds where it asks for milliseconds. Only the text header tells.
 */
import { quoted, type Findings } from '../findings.ts';
import { FILE, revisionOf, type Header } from './header.ts';

/** True times over stored ones. */
export const RADAR_SCALE = 1e-6;
const NANOSECOND_SCALE = 1e-3;
/** Even ice radar samples faster than this, so a larger count is of picoseconds. */
const MOST_NANOSECONDS = 50;

const PICOSECONDS = /pico-?sec\w*|\bpsecs?\b|(?:interval|rate)\W[^\n]{0,20}\bps\b/i;
const NANOSECONDS = /(?:interval|rate)\W+(?:is |in )*(?:nano-?sec\w*|ns(?:ec)?\b)/i;
const RADAR =
  /ground.penetrating|geo-?radar|\bGPR\b|pulse.?ekko|\bGSSI\b|\bRAMAC\b|[MG]Hz.{0,20}(?:antenna|radar)|(?:antenna|radar).{0,30}[MG]Hz/i;
/** Spikelet's own account of a file, which outranks the text that it repeats from a source. */
const IN_STANDARD_UNITS = /^(?:(?! apart)[^])* samples, [\d.]+ ms apart/;

/** What the stored times must be multiplied by. */
export function timeScale(file: Header, textHeader: string[], findings: Findings): number {
  const stored = file.uint16(FILE.interval);
  // Revision 2's own interval is in true microseconds, and shows what the short one is in.
  const extended = revisionOf(file) === 2 ? file.float64(FILE.extendedInterval) : 0;
  if (extended > 0 && extended < 1) {
    return stored > 1 && Math.abs(extended / RADAR_SCALE - stored) < 1 ? RADAR_SCALE : 1;
  }
  const { dt } = findings.options;
  if (dt !== undefined) return dt < 1e-7 ? RADAR_SCALE : 1;

  const text = textHeader.join('\n');
  if (IN_STANDARD_UNITS.test(text)) return 1;
  if (PICOSECONDS.test(text)) return RADAR_SCALE;
  const sign = (RADAR.exec(text) ?? NANOSECONDS.exec(text))?.[0];
  if (sign === undefined) {
    if (/\bradar/i.test(text)) {
      findings.warn(
        'The text header mentions radar. If the interval is in picoseconds, give --dt, such as 0.4ns.',
      );
    }
    return 1;
  }
  const isNano = NANOSECONDS.test(text) && stored > 0 && stored <= MOST_NANOSECONDS;
  findings.warn(
    `The text header says ${quoted(sign)}, so the sample interval is taken to be in ` +
      `${isNano ? 'nano' : 'pico'}seconds. Give --dt if that is wrong.`,
  );
  return isNano ? NANOSECOND_SCALE : RADAR_SCALE;
}

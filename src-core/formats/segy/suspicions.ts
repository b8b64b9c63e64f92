/** Warnings about files that read well but may not hold what they claim, or what Spikelet needs. */
import { viewOf } from '../byte-source.ts';
import type { Findings } from '../findings.ts';
import type { TracePosition } from '../trace-file.ts';
import { TRACE, type Header } from './header.ts';
import type { Framing } from './layout.ts';

const DEPTH_WORDS =
  /\bP?re?SDM\b|\bPSDM\b|depth[ -]*(?:domain|migrat|convert|volume|section|stack|imag)|(?:domain|z[ -]?axis|vertical (?:axis|unit)s?)\W{1,12}depth|\bin depth\b|(?:sample|sampling|depth) (?:interval|rate|step)\W{0,12}[\d.]+ ?(?:m|met(?:er|re)s?|ft|feet)\b/i;
/** Trace identification codes for depth: the standard's, and Seismic Unix's. */
const DEPTH_KINDS = [25, 130];
/** Steps of 5 to 25 m or ft, stored in thousandths, where surveys in time use 1, 2, 4 or 8 ms. */
const DEPTH_STEPS = [0.005, 0.01, 0.0125, 0.015, 0.02, 0.025];
/** Sorting codes of CDP, source, receiver and midpoint gathers. */
const GATHER_SORTINGS = [2, 5, 6, 8];
const STACKED = 4;

/**
 * An IBM float's leading hexadecimal digit is hardly ever zero, while the same four bits of an
 * IEEE float are zero about one time in twelve.
 */
export function suspectFloatLabel(data: Uint8Array[], framing: Framing, findings: Findings): void {
  const { sampleFormat, little } = framing;
  if (findings.options.sampleFormat !== undefined) return;
  if (sampleFormat !== 'ibm32' && sampleFormat !== 'float32') return;
  const words = new Set<number>();
  for (const bytes of data) {
    const view = viewOf(bytes);
    for (let at = 0; at + 4 <= bytes.length; at += 4) words.add(view.getInt32(at, little));
  }
  const leadingBytes = new Set<number>();
  let live = 0;
  let leadingZeros = 0;
  for (const word of words) {
    if ((word & 0xffffff) === 0) continue;
    live++;
    leadingBytes.add(word >>> 24);
    leadingZeros += Number((word & 0xf00000) === 0);
  }
  if (sampleFormat === 'ibm32' && leadingZeros >= Math.max(2, 0.02 * live)) {
    findings.warn(
      'The samples are labelled as IBM floats but look like IEEE floats. They are read as ' +
        'labelled; if the traces look distorted, give --sample-format float32.',
    );
  }
  if (sampleFormat === 'float32' && leadingZeros === 0 && live >= 500 && leadingBytes.size >= 5) {
    findings.warn(
      'The samples are labelled as IEEE floats but look like IBM floats. They are read as ' +
        'labelled; if the traces look distorted, give --sample-format ibm32.',
    );
  }
}

export function suspectDepth(
  text: string[],
  first: Header,
  dt: number | null,
  findings: Findings,
): void {
  const words = DEPTH_WORDS.exec(text.join('\n'));
  const located = first.int32(TRACE.x) !== 0 || first.int32(TRACE.inline) !== 0;
  let sign: string | undefined;
  if (DEPTH_KINDS.includes(first.int16(TRACE.kind))) sign = 'the trace headers say so';
  else if (words !== null) sign = `the text header says "${words[0]}"`;
  else if (located && dt !== null && DEPTH_STEPS.includes(dt)) {
    sign = `an interval of ${dt * 1e3} is usual in metres or feet, and rare in ms`;
  }
  if (sign !== undefined) {
    findings.warn(
      `The data may be in depth: ${sign}. Deconvolution needs traces in time, where the wavelet ` +
        'keeps its shape.',
    );
  }
}

/** Gathers have neighbouring traces that share a place or a shot, at different offsets. */
export function suspectGathers(
  headers: Header[],
  positions: TracePosition[],
  sorting: number,
  findings: Findings,
): void {
  const pairs = headers.slice(1).filter((header, i) => {
    const differs = (byte: number): boolean => header.int32(byte) !== headers[i].int32(byte);
    const shares = (byte: number): boolean => header.int32(byte) !== 0 && !differs(byte);
    const samePlace =
      (shares(TRACE.cdp) && !differs(TRACE.inline) && !differs(TRACE.crossline)) ||
      (shares(TRACE.inline) && shares(TRACE.crossline));
    const sameShot = sorting !== STACKED && shares(TRACE.fieldRecord);
    return (differs(TRACE.offset) && samePlace) || (sameShot && movesReceiver(header, headers[i]));
  });
  // Stacks often keep the sorting code of their gathers, but have one trace in each bin.
  const bins = positions.map((position) => Object.values(position).join()).filter(Boolean);
  const repeatsBin = new Set(bins).size < bins.length;
  if (pairs.length > headers.length / 8 || (GATHER_SORTINGS.includes(sorting) && repeatsBin)) {
    findings.warn(
      'The traces look like unstacked gathers. Spikelet models stacked traces at zero offset: ' +
        'stack them first, or treat the result with care.',
    );
  }
}

function movesReceiver(one: Header, other: Header): boolean {
  const differs = (byte: number): boolean => one.int32(byte) !== other.int32(byte);
  const isBinned = one.int32(TRACE.cdp) !== 0 || one.int32(TRACE.inline) !== 0;
  return (
    differs(TRACE.offset) ||
    (differs(TRACE.receiverX) && !differs(TRACE.sourceX)) ||
    (differs(TRACE.channel) && !isBinned && one.int32(TRACE.offset) !== 0)
  );
}

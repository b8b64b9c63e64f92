/** Everything that a SEG-Y file's headers might mean about where its traces lie. */
import type { ByteSource } from '../byte-source.ts';
import { MAX_TRACE_SAMPLES } from '../limits.ts';
import type { ReadOptions, SampleFormat } from '../read-options.ts';
import {
  EXTENSION,
  FILE,
  FILE_HEADER_BYTES,
  revisionOf,
  TEXT_HEADER_BYTES,
  TRACE,
  TRACE_HEADER_BYTES,
  type Header,
} from './header.ts';
import { hasExtension, headerAt, type Framing } from './layout.ts';
import { decodeHeaderText, isHeaderText } from './text-header.ts';

const END_TEXT = /\(\(\s*SEG\s*:\s*EndText\s*\)\)/i;
const MOST_TEXT_BLOCKS = 1000;
/** A count above 65535 that was forced into two bytes has lost some multiple of 65536. */
const OVERFLOWS = [1, 2, 3, 4, 5, 6, 7].map((times) => times * 65536);

function distinct(values: number[]): number[] {
  return [...new Set(values)];
}

function textBlock(source: ByteSource, index: number): Uint8Array {
  return source.read(FILE_HEADER_BYTES + index * TEXT_HEADER_BYTES, TEXT_HEADER_BYTES);
}

/** Extended text headers as found: up to an EndText stanza if one is promised, else while text. */
function countTextBlocks(source: ByteSource, untilEndText: boolean): number {
  for (let index = 0; index < MOST_TEXT_BLOCKS; index++) {
    const block = textBlock(source, index);
    if (block.length < TEXT_HEADER_BYTES) return untilEndText ? 0 : index;
    if (!untilEndText && !isHeaderText(block)) return index;
    if (END_TEXT.test(decodeHeaderText(block))) return index + 1;
  }
  return 0;
}

function firstTraceOffsets(source: ByteSource, file: Header): number[] {
  const declared = file.int16(FILE.extendedTextHeaders);
  const found = countTextBlocks(source, false);
  const stated = declared === -1 ? countTextBlocks(source, true) : Math.max(declared, 0);
  // The count is unassigned in revision 0, so without any text to show for it, it comes last.
  const counts = found > 0 ? [stated || found, found] : [0, stated];
  const offsets = counts.map((count) => FILE_HEADER_BYTES + count * TEXT_HEADER_BYTES);
  if (revisionOf(file) === 2) offsets.unshift(file.uint64(FILE.firstTraceOffset));
  return distinct(offsets).filter(
    (offset) => offset >= FILE_HEADER_BYTES && offset + TRACE_HEADER_BYTES <= source.size,
  );
}

/** Revision 2 may end with text blocks: a stated number of them, or −1 for "some". */
function lastTraceEnds(source: ByteSource, file: Header): number[] {
  let trailers = revisionOf(file) === 2 ? file.int32(FILE.trailers) : 0;
  const endBefore = (blocks: number): number => source.size - blocks * TEXT_HEADER_BYTES;
  if (trailers === -1) {
    const isTrailer = (block: number): boolean =>
      endBefore(block) > 0 && isHeaderText(source.read(endBefore(block), TEXT_HEADER_BYTES));
    for (trailers = 0; trailers < MOST_TEXT_BLOCKS && isTrailer(trailers + 1);) trailers++;
  }
  return distinct([source.size, endBefore(Math.max(trailers, 0))]);
}

/** The count takes four bytes in revision 2.0 and two in 2.1, and writers mix them up. */
function extraHeaderCounts(file: Header, extended: boolean): number[] {
  if (!extended && revisionOf(file) < 2) return [0];
  const stated = [file.uint16(FILE.extraTraceHeaders), file.int32(FILE.extraTraceHeaders)];
  return distinct([...stated.filter((count) => count > 0 && count < 256), Number(extended)]);
}

function sampleCounts(file: Header, trace: Header, extension: Header | undefined): number[] {
  const short = [file.uint16(FILE.samples), trace.uint16(TRACE.samples)];
  const long = [file.int32(FILE.extendedSamples), extension?.int32(EXTENSION.samples) ?? 0];
  const stated = revisionOf(file) === 2 ? [...long, ...short] : [...short, ...long];
  const overflowed = OVERFLOWS.flatMap((lost) => short.filter(Boolean).map((n) => n + lost));
  return distinct([...stated, ...overflowed]).filter((n) => n > 0 && n <= MAX_TRACE_SAMPLES);
}

/** The possible framings, most likely first. */
export function segyFramings(
  source: ByteSource,
  file: Header,
  sampleFormat: SampleFormat,
  options: ReadOptions,
): Framing[] {
  const { little } = file;
  const ends = lastTraceEnds(source, file);
  return firstTraceOffsets(source, file).flatMap((start) => {
    const extended = hasExtension(source, start);
    const extension = extended ? headerAt(source, start + TRACE_HEADER_BYTES, little) : undefined;
    const counts =
      options.traceSamples === undefined
        ? sampleCounts(file, headerAt(source, start, little), extension)
        : [options.traceSamples];
    return ends
      .filter((end) => end >= start + TRACE_HEADER_BYTES)
      .flatMap((end) =>
        extraHeaderCounts(file, extended).flatMap((extraHeaders) =>
          counts.map((samples) => ({
            little,
            sampleFormat,
            start,
            end,
            extraHeaders,
            extended,
            samples,
          })),
        ),
      );
  });
}

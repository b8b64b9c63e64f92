/** SEG-Y, revisions 0 to 2.1. Nothing but headers is read until a trace is asked for. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import type { Findings } from '../findings.ts';
import type { ReadOptions } from '../read-options.ts';
import type { TraceFile } from '../trace-file.ts';
import { chooseLayout, FIT, fitOf } from './choose-layout.ts';
import { segyFramings } from './framings.ts';
import {
  FILE,
  FILE_FIELDS,
  FILE_HEADER_BYTES,
  Header,
  revisionOf,
  SAMPLE_FORMAT_OF_CODE,
  TEXT_HEADER_BYTES,
  TRACE,
  TRACE_HEADER_BYTES,
} from './header.ts';
import { segyInterval } from './interval.ts';
import { headerAt, type Layout } from './layout.ts';
import { timeScale } from './radar-scale.ts';
import { suspectDepth, suspectFloatLabel, suspectGathers } from './suspicions.ts';
import { decodeHeaderText, isHeaderText, textHeaderLines } from './text-header.ts';
import { surveySamples, traceSequence } from './traces.ts';

const TAPE_LABEL_BYTES = 128;
const MOST_CREDIBLE_TRACES = 1e11;
const PAIRWISE_SWAPPED_MARK = 0x02010403;

/** A file copied from tape may keep the storage unit label in front of its text header. */
function withoutTapeLabel(source: ByteSource): ByteSource {
  if (!/^.{4}SY\d\.\d(?:RECORD|FIXREC)/.test(decodeHeaderText(source.read(0, 15)))) return source;
  return {
    size: Math.max(source.size - TAPE_LABEL_BYTES, 0),
    read: (offset, length) => source.read(offset + TAPE_LABEL_BYTES, length),
  };
}

/** The file header in each byte order in which it names a sample format. */
function labelledHeaders(bytes: Uint8Array): Header[] {
  if (bytes.length < FILE_HEADER_BYTES) return [];
  return [new Header(bytes), new Header(bytes, true)].filter(
    (file) => SAMPLE_FORMAT_OF_CODE[file.uint16(FILE.sampleFormat)] !== undefined,
  );
}

/** SEG-Y has no signature; its two signs are a text header and a known sample format code. */
export function segySigns(source: ByteSource): number {
  const bytes = withoutTapeLabel(source).read(0, FILE_HEADER_BYTES);
  const text = isHeaderText(bytes.subarray(0, TEXT_HEADER_BYTES));
  return Number(text) + Number(labelledHeaders(bytes).length > 0);
}

function possibleFileHeaders(source: ByteSource, options: ReadOptions): Header[] {
  const bytes = source.read(0, FILE_HEADER_BYTES);
  if (source.size < FILE_HEADER_BYTES + TRACE_HEADER_BYTES) {
    throw new InputError(
      `It ends after ${source.size} bytes, before the first SEG-Y trace. Copy or export it again.`,
    );
  }
  if (new Header(bytes).int32(FILE.byteOrder) === PAIRWISE_SWAPPED_MARK) {
    throw new InputError('Its bytes are swapped in pairs. Swap them back with: dd conv=swab');
  }
  if (options.byteOrder !== undefined) return [new Header(bytes, options.byteOrder === 'little')];
  const labelled = labelledHeaders(bytes);
  return labelled.length > 0 ? labelled : [new Header(bytes), new Header(bytes, true)];
}

function findLayout(source: ByteSource, files: Header[], options: ReadOptions): Layout {
  const framings = files.flatMap((file) => {
    const code = file.uint16(FILE.sampleFormat);
    const sampleFormat = options.sampleFormat ?? SAMPLE_FORMAT_OF_CODE[code];
    if (sampleFormat === undefined) {
      throw new InputError(
        `It looks like SEG-Y, but its sample format code, ${code}, is not a known one. Give ` +
          '--sample-format, most likely ibm32 or float32.',
      );
    }
    return segyFramings(source, file, sampleFormat, options);
  });
  const layout = chooseLayout(source, framings, options);
  const insisted = options.traceSamples !== undefined || options.traceLengths !== undefined;
  if (layout !== undefined && (insisted || fitOf(layout) > FIT.none)) return layout;
  const inTrace = headerAt(source, framings[0]?.start ?? FILE_HEADER_BYTES, files[0].little);
  throw new InputError(
    `No whole SEG-Y trace fits its headers, which give ${files[0].uint16(FILE.samples)} samples ` +
      `(binary header) and ${inTrace.uint16(TRACE.samples)} (first trace). If the file is cut off ` +
      'or damaged, copy it again; if not, give --trace-samples or --sample-format.',
  );
}

function describeCounts(file: Header, first: Header, layout: Layout, findings: Findings): void {
  const promised = revisionOf(file) === 2 ? file.uint64(FILE.traces) : 0;
  if (promised > layout.traces && promised < MOST_CREDIBLE_TRACES) {
    findings.warn(
      `The binary header promises ${promised} traces, but the file holds ${layout.traces}. It ` +
        'may be cut off (truncated).',
    );
  }
  if (layout.varying || findings.options.traceSamples !== undefined) return;
  const samples = layout.longest;
  const [inFile, inTrace] = [file.uint16(FILE.samples), first.uint16(TRACE.samples)];
  if (inFile !== samples || inTrace !== samples) findings.guess('traceSamples', samples);
  if (samples <= 0xffff && [inFile, inTrace].some((count) => count !== 0 && count !== samples)) {
    findings.warn(
      `The binary header gives ${inFile} samples a trace and the trace headers ${inTrace}. ` +
        `${samples} fits the file and is used; --trace-samples sets another.`,
    );
  }
}

export function openSegy(wholeSource: ByteSource, findings: Findings): TraceFile {
  const source = withoutTapeLabel(wholeSource);
  const files = possibleFileHeaders(source, findings.options);
  const layout = findLayout(source, files, findings.options);
  const { little, start, extended, sampleFormat } = layout.framing;
  const file = new Header(files[0].bytes, little);

  findings.guess('sampleFormat', sampleFormat);
  const upperBytes = revisionOf(file) > 0 ? 'standard' : 'unassigned';
  const textHeader = textHeaderLines(file.bytes);
  const scale = timeScale(file, textHeader, findings);
  const { headers, positions, shape, ...readers } = traceSequence(
    source,
    layout,
    { upperBytes, scale },
    findings,
  );
  describeCounts(file, headers[0], layout, findings);
  const extension = extended ? headerAt(source, start + TRACE_HEADER_BYTES, little) : undefined;
  const dt = segyInterval(file, headers, extension, { samples: shape.samples, scale }, findings);

  suspectFloatLabel(surveySamples(source, layout), layout.framing, findings);
  suspectDepth(textHeader, headers[0], findings.options.dt ?? dt, findings);
  suspectGathers(headers, positions, file.int16(FILE.sorting), findings);
  return {
    info: { format: 'segy', ...shape, dt, ...findings.report() },
    fileHeader: file.toBigEndian(FILE_FIELDS),
    textHeader,
    ...readers,
  };
}

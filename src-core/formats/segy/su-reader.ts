/** Seismic Unix: SEG-Y traces of IEEE floats, with no file header, in the writer's byte order. */
import { InputError } from '../../errors.ts';
import type { ByteSource } from '../byte-source.ts';
import type { Findings } from '../findings.ts';
import type { ReadOptions } from '../read-options.ts';
import { decodeSamples } from '../sample-codec.ts';
import type { TraceFile } from '../trace-file.ts';
import { chooseLayout, FIT, fitOf } from './choose-layout.ts';
import { TRACE, TRACE_HEADER_BYTES } from './header.ts';
import { headerAt, type Layout } from './layout.ts';
import { suspectDepth, suspectGathers } from './suspicions.ts';
import { surveySamples, traceSequence } from './traces.ts';

/** Floats read in the wrong order have exponents all over the range. This is their mean size. */
function wildness(source: ByteSource, layout: Layout): number {
  const sizes = surveySamples(source, layout)
    .flatMap((bytes) => [...decodeSamples(bytes, 'float32', layout.framing.little)])
    .filter((value) => value !== 0)
    .map((value) => (Number.isNaN(value) ? 128 : Math.abs(Math.log2(Math.abs(value)))));
  return sizes.reduce((sum, size) => sum + size, 0) / Math.max(sizes.length, 1);
}

function layoutIn(source: ByteSource, little: boolean, options: ReadOptions): Layout | undefined {
  const samples = options.traceSamples ?? headerAt(source, 0, little).uint16(TRACE.samples);
  if (samples === 0) return undefined;
  const framing = { little, samples, start: 0, end: source.size, extraHeaders: 0, extended: false };
  return chooseLayout(source, [{ ...framing, sampleFormat: 'float32' }], options);
}

function findLayout(source: ByteSource, options: ReadOptions): Layout | undefined {
  if (source.size < TRACE_HEADER_BYTES) return undefined;
  const orders = options.byteOrder === undefined ? [false, true] : [options.byteOrder === 'little'];
  const layouts = orders.flatMap((little) => layoutIn(source, little, options) ?? []);
  // A count such as 1028 reads the same in both orders, and then only the samples can tell.
  return layouts.sort(
    (one, other) => fitOf(other) - fitOf(one) || wildness(source, one) - wildness(source, other),
  )[0];
}

export function isSu(source: ByteSource, options: ReadOptions): boolean {
  const layout = findLayout(source, options);
  if (layout === undefined || fitOf(layout) < FIT.damaged) return false;
  // Any file of one repeated byte has "headers" that agree, but a real header is largely zeros.
  return source.read(0, TRACE_HEADER_BYTES).filter((byte) => byte === 0).length >= 40;
}

export function openSu(source: ByteSource, findings: Findings): TraceFile {
  const layout = findLayout(source, findings.options);
  if (layout === undefined) {
    throw new InputError(
      'No whole SU trace fits its first header. If the file is cut off, copy it again; if not, ' +
        'give --trace-samples and --byte-order.',
    );
  }
  const { headers, positions, shape, ...readers } = traceSequence(
    source,
    layout,
    { upperBytes: 'foreign', scale: 1 },
    findings,
  );
  const dt = headers[0].uint16(TRACE.interval) / 1e6 || null;
  suspectDepth([], headers[0], null, findings);
  suspectGathers(headers, positions, 0, findings);
  return { info: { format: 'su', ...shape, dt, ...findings.report() }, ...readers };
}

/** NumPy's .npy, versions 1 to 3: a real array whose last axis is time. */
import { InputError } from '../../errors.ts';
import { latin1, viewOf, type ByteSource } from '../byte-source.ts';
import { counted, quoted, type Findings } from '../findings.ts';
import { checkTraceLength } from '../limits.ts';
import type { SampleFormat } from '../read-options.ts';
import { bytesPerSample, decodeSamples } from '../sample-codec.ts';
import type { Trace, TraceFile, TracePosition } from '../trace-file.ts';

const LONGEST_DESCRIPTION = 2 ** 16;
/** An axis this short, beside a long one, counts traces and not samples. */
const FEWEST_SAMPLES = 8;
const BLOCK_BYTES = 2 ** 16;

const SAMPLE_FORMAT_OF_TYPE: Partial<Record<string, SampleFormat>> = {
  f2: 'float16',
  f4: 'float32',
  f8: 'float64',
  i1: 'int8',
  i2: 'int16',
  i4: 'int32',
  i8: 'int64',
  u1: 'uint8',
  u2: 'uint16',
  u4: 'uint32',
  u8: 'uint64',
};

interface ArrayHeader {
  start: number;
  format: SampleFormat;
  little: boolean;
  fortranOrder: boolean;
  shape: number[];
}

export function isNpy(source: ByteSource): boolean {
  return latin1(source.read(0, 6)) === '\x93NUMPY';
}

function readHeader(source: ByteSource): ArrayHeader {
  const damaged = new InputError('Its NumPy header is damaged. Save it again with numpy.save.');
  if (!isNpy(source) || source.size < 12) throw damaged;
  const preamble = viewOf(source.read(0, 12));
  const [offset, length] =
    preamble.getUint8(6) === 1
      ? [10, preamble.getUint16(8, true)]
      : [12, preamble.getUint32(8, true)];
  if (length > LONGEST_DESCRIPTION || offset + length > source.size) throw damaged;

  const text = latin1(source.read(offset, length)).replaceAll('"', "'");
  const type = /'descr': *(?:'([<>|=]?)([^']*)'|\[)/.exec(text);
  const order = /'fortran_order': *(True|False)/.exec(text);
  const shape = /'shape': *\(([\d, L]*)\)/.exec(text);
  if (type === null || order === null || shape === null) throw damaged;
  const format = SAMPLE_FORMAT_OF_TYPE[/^[a-z]\d$/.test(type[2]) ? type[2] : ''];
  if (format === undefined) {
    throw new InputError(
      `It holds NumPy values of type ${quoted(type[2] ?? 'record')}, not real numbers. Save an ` +
        'array of floats or integers.',
    );
  }
  return {
    start: offset + length,
    format,
    little: type[1] !== '>',
    fortranOrder: order[1] === 'True',
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
  };
}

function product(lengths: number[]): number {
  return lengths.reduce((total, length) => total * length, 1);
}

/** The axes as lengths and strides in samples, with time last. */
function orientedAxes(
  { shape, fortranOrder }: ArrayHeader,
  findings: Findings,
): { length: number; stride: number }[] {
  const axes = shape.map((length, axis) => ({
    length,
    stride: product(fortranOrder ? shape.slice(0, axis) : shape.slice(axis + 1)),
  }));
  if (axes.length === 1) return axes;
  const isTall = shape.length === 2 && shape[1] < FEWEST_SAMPLES && shape[0] > 4 * shape[1];
  const layout = findings.options.layout ?? (isTall ? 'columns' : 'rows');
  findings.guess('layout', layout);
  return layout === 'rows' ? axes : [...axes.slice(1), axes[0]];
}

/** Samples that lie `stride` apart, read a block at a time so that little is held. */
function gather(
  source: ByteSource,
  { start, format, little }: ArrayHeader,
  first: number,
  { length, stride }: { length: number; stride: number },
): Float64Array {
  const width = bytesPerSample(format);
  const offset = start + first * width;
  if (stride === 1) return decodeSamples(source.read(offset, length * width), format, little);
  const packed = new Uint8Array(length * width);
  const perBlock = Math.ceil(BLOCK_BYTES / (stride * width));
  for (let done = 0; done < length; done += perBlock) {
    const count = Math.min(perBlock, length - done);
    const block = source.read(offset + done * stride * width, ((count - 1) * stride + 1) * width);
    for (let i = 0; i < count * width; i++) {
      packed[done * width + i] = block[Math.floor(i / width) * stride * width + (i % width)];
    }
  }
  return decodeSamples(packed, format, little);
}

export function openNpy(source: ByteSource, findings: Findings): TraceFile {
  const header = readHeader(source);
  if (header.shape.length === 0 || header.shape.length > 3 || header.shape.includes(0)) {
    throw new InputError(
      `Its array has the shape (${header.shape.slice(0, 8).join(', ')}). Save one trace, traces × ` +
        'samples, or inlines × crosslines × samples.',
    );
  }
  const axes = orientedAxes(header, findings);
  const time = axes[axes.length - 1];
  const others = axes.slice(0, -1);
  checkTraceLength(time.length);

  const promised = product(others.map((axis) => axis.length));
  const held = (source.size - header.start) / bytesPerSample(header.format);
  let traces = promised;
  if (held < promised * time.length) {
    traces = time.stride === 1 ? Math.floor(held / time.length) : 0;
    const trouble = `The file is cut off (truncated): it holds ${counted(traces, 'whole trace')} of ${promised}.`;
    if (traces === 0) throw new InputError(`${trouble} Copy or save it again.`);
    findings.warn(trouble);
  } else if (held > promised * time.length) {
    findings.warn('The file goes on after its array ends. Only that first array is read.');
  }

  const [lines, tracesPerLine] = others.map((axis) => axis.length);
  const isCube = others.length === 2;

  /** An array has no line numbers, so its lines are counted from 1. */
  function readPosition(index: number): TracePosition {
    if (!isCube) return {};
    return {
      inline: Math.floor(index / tracesPerLine) + 1,
      crossline: (index % tracesPerLine) + 1,
    };
  }

  function readTrace(index: number): Trace {
    let first = 0;
    for (let axis = others.length - 1, rest = index; axis >= 0; axis--) {
      first += (rest % others[axis].length) * others[axis].stride;
      rest = Math.floor(rest / others[axis].length);
    }
    return { samples: gather(source, header, first, time), t0: 0, position: readPosition(index) };
  }
  const shape = { traces, samples: time.length, dt: null, t0: 0 };
  return {
    info: { format: 'npy', ...shape, ...findings.report() },
    ...(isCube && traces === promised && { grid: { lines, tracesPerLine } }),
    readTrace,
    readPosition,
  };
}

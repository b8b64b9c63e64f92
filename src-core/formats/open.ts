import { InputError } from '../errors.ts';
import { IN_FULL, instant } from '../units/figures.ts';
import type { ByteSource } from './byte-source.ts';
import { detectFormat } from './detect.ts';
import { Findings } from './findings.ts';
import { openMiniseed } from './miniseed/reader.ts';
import { openNpy } from './npy/reader.ts';
import { openDt1 } from './radar/dt1.ts';
import { openDzt } from './radar/dzt.ts';
import type { InputFormat, ReadOptions } from './read-options.ts';
import { openAlphanumericSac } from './sac/alphanumeric.ts';
import { openBinarySac } from './sac/binary.ts';
import { openSegy } from './segy/reader.ts';
import { openSu } from './segy/su-reader.ts';
import { openTable } from './table/reader.ts';
import { textHead } from './text/decode.ts';
import type { TraceFile } from './trace-file.ts';

type Reader = (source: ByteSource, findings: Findings) => TraceFile;

const READERS: Record<InputFormat, Reader> = {
  segy: openSegy,
  su: openSu,
  sac: (source, findings) =>
    (textHead(source) === undefined ? openBinarySac : openAlphanumericSac)(source, findings),
  miniseed: openMiniseed,
  npy: openNpy,
  dt1: openDt1,
  dzt: openDzt,
  table: openTable,
};

/** The file with the user's interval and start time in place of its own. */
function withTiming(file: TraceFile, { dt, t0 }: ReadOptions): TraceFile {
  const { info } = file;
  const warnings = [...info.warnings];
  if (dt !== undefined && info.dt !== null && Math.abs(dt / info.dt - 1) > 1e-6) {
    const [own, given] = [info.dt, dt].map((step) => instant(step, { dt: step, ...IN_FULL }));
    warnings.push(`The file gives a sample interval of ${own}; ${given} is used, as asked.`);
  }
  return {
    ...file,
    info: { ...info, dt: dt ?? info.dt, t0: t0 ?? info.t0, warnings },
    readTrace(index) {
      if (!Number.isInteger(index) || index < 0 || index >= info.traces) {
        throw new RangeError(`Trace index ${index} is outside 0 to ${info.traces - 1}.`);
      }
      const trace = file.readTrace(index);
      return t0 === undefined ? trace : { ...trace, t0 };
    },
  };
}

/** Opens a file of traces in any format that Spikelet reads. Throws InputError if it cannot. */
export function openTraceFile(source: ByteSource, options: ReadOptions = {}): TraceFile {
  const format = options.inputFormat ?? detectFormat(source, options);
  if (format === 'las') {
    throw new InputError('It is a LAS well log, not seismic traces. "spikelet info" describes it.');
  }
  const findings = new Findings(options);
  findings.guess('inputFormat', format);
  return withTiming(READERS[format](source, findings), options);
}

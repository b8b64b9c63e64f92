/** A line made from a log, with its truth beside it: written here, and read again to score a run. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { memorySource } from '../../src-core/formats/byte-source.ts';
import { writeSegy } from '../../src-core/formats/segy/writer.ts';
import type { LogLine } from '../../src-core/simulation/log-line.ts';
import { sampleTime } from '../../src-core/units/time.ts';
import { fingerprint } from '../files/file-source.ts';
import { withFileSource } from '../files/trace-source.ts';
import { bytesOf } from './growing-file.ts';
import { csvTable, writeFolder } from './table-files.ts';

export const TRUTH_FILE = 'truth.sgy';
const RECORD_FILE = 'simulation.json';
const LONGEST_RECORD = 2 ** 16;

const recordSchema = z.object({ phase: z.number(), fingerprint: z.string() });

/** Returns the paths. `log` is the log's name. */
export function exportLogLine(
  line: LogLine,
  log: string,
  target: { folder: string; overwrite: boolean },
  warn?: (message: string) => void,
): string[] {
  const { settings, wavelet, noiseSd } = line;
  const { dt, seed } = settings;
  const segy = (traces: Float64Array[], what: string): Uint8Array =>
    bytesOf(
      writeSegy({
        traces: traces.map((samples, i) => ({ samples, t0: 0, position: { cdp: i + 1 } })),
        count: traces.length,
        samples: traces[0].length,
        dt,
        warn: traces === line.data ? warn : undefined,
        description: [`${what}, simulated by Spikelet from a log, seed ${seed}`],
      }),
    );
  const data = segy(line.data, 'Data');
  const record = { log, ...settings, noiseSd, fingerprint: fingerprint(memorySource(data)) };
  const time = wavelet.amplitudes.map((_, tap) => sampleTime(0, dt, tap - wavelet.origin));
  const contents = {
    'data.sgy': [data],
    [TRUTH_FILE]: [segy(line.reflectivity, 'True reflectivity')],
    'signal.sgy': [segy(line.signal, 'Primaries')],
    'wavelet.csv': csvTable({ time_s: time, amplitude: wavelet.amplitudes }),
    [RECORD_FILE]: [`${JSON.stringify(record, null, 2)}\n`],
  };
  return writeFolder(contents, target);
}

/** The true phase and the data's fingerprint; undefined if the folder holds no such line. */
export function readLogLineRecord(folder: string): z.infer<typeof recordSchema> | undefined {
  if (![RECORD_FILE, TRUTH_FILE].every((name) => existsSync(join(folder, name)))) return undefined;
  const text = withFileSource(join(folder, RECORD_FILE), (source) =>
    new TextDecoder().decode(source.read(0, LONGEST_RECORD)),
  );
  try {
    return recordSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

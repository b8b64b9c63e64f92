/** The traces that a job reads, and the checks that they are still those that were planned. */
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { windowReader, type RunSource } from '../../src-core/background/backgrounds.ts';
import { InputError } from '../../src-core/errors.ts';
import type { ReadOptions } from '../../src-core/formats/read-options.ts';
import type { TraceFile } from '../../src-core/formats/trace-file.ts';
import { firstStageTraces, type Job } from '../../src-core/planning/job.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { fileSurroundings } from '../../src-core/survey/neighbours.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import { withBackground } from '../files/background-file.ts';
import { fingerprint, openFileSource } from '../files/file-source.ts';
import { openNamedTraceFile } from '../files/trace-source.ts';

/** Some milliseconds of reading. */
const TRACES_BETWEEN_PAUSES = 200;

export function changedSource(path: string): InputError {
  return new InputError(
    `The source, ${path}, has changed since the job was planned. Put the original back, or plan again.`,
  );
}

/** Lends the source to `use`, unless it is given a fingerprint and no longer has it. */
export async function withSource<T>(
  source: { path: string; readOptions: ReadOptions; fingerprint?: string },
  use: (file: TraceFile, fingerprint: string) => Promise<T>,
): Promise<T> {
  const { path, readOptions } = source;
  const bytes = openFileSource(path);
  try {
    const found = fingerprint(bytes);
    if (found !== (source.fingerprint ?? found)) throw changedSource(path);
    return await use(openNamedTraceFile(path, bytes, readOptions), found);
  } finally {
    bytes.close();
  }
}

/** The same with the run's background. */
export function withPlanned<T>(
  { source, settings }: { source: Parameters<typeof withSource>[0]; settings: RunSettings },
  use: (file: RunSource) => Promise<T>,
): Promise<T> {
  return withSource(source, (data) => withBackground(data, settings, use));
}

class WindowChecksum {
  private readonly hash = createHash('sha256');

  add({ samples, t0, header, background }: TraceWindow): void {
    // One bit pattern stands for every NaN, whichever machine made it.
    const values = samples.includes(NaN)
      ? samples.map((one) => (Number.isNaN(one) ? Infinity : one))
      : samples;
    this.hash
      .update(String(t0))
      .update(header ?? '')
      .update(values)
      .update(background?.logImpedance ?? '');
  }

  digest(): string {
    return this.hash.digest('hex').slice(0, 16);
  }
}

/** A large file's fingerprint only samples it. This reads every window, and lets events through. */
export async function checksumOf(
  file: RunSource,
  traces: number[],
  settings: RunSettings,
): Promise<string> {
  const checksum = new WindowChecksum();
  const read = windowReader(file, settings);
  for (const [index, trace] of traces.entries()) {
    checksum.add(read(trace));
    if (index % TRACES_BETWEEN_PAUSES === 0) await setImmediate();
  }
  return checksum.digest();
}

/** Of the windows around some traces, but for those `counted` elsewhere. */
async function checksumAround(
  file: TraceFile,
  centres: number[],
  counted: number[],
  settings: RunSettings,
): Promise<string> {
  const surroundings = fileSurroundings(file, settings);
  const checksum = new WindowChecksum();
  const seen = new Set([0, ...counted]);
  for (const [index, centre] of centres.entries()) {
    for (const trace of surroundings.neighbours(centre).flat()) {
      const window = !seen.has(trace) && surroundings.window(trace);
      seen.add(trace);
      if (window) checksum.add(window);
    }
    if (index % TRACES_BETWEEN_PAUSES === 0) await setImmediate();
  }
  return checksum.digest();
}

/** Of the neighbours that a shard reads beyond its own traces. */
export function marginChecksum(
  file: TraceFile,
  traces: number[],
  settings: RunSettings,
): Promise<string> {
  return checksumAround(file, settings.neighbours === 0 ? [] : traces, traces, settings);
}

/** Of all that the first stage reads, some of which may lie outside the selection. */
export function firstStageChecksum(file: TraceFile, job: Omit<Job, 'traces'>): Promise<string> {
  return checksumAround(file, firstStageTraces(job), [], job.settings);
}

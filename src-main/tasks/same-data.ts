/** Whether two runs were given the same data. A fingerprint cannot say: it only samples a large file. */
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../src-core/errors.ts';
import type { TraceWindow } from '../../src-core/survey/selection.ts';
import { hasFingerprint } from '../files/file-source.ts';
import { withTraceFile } from '../files/trace-source.ts';
import type { RunRecord, SourceRecord } from '../store/catalogue.ts';
import type { Project } from '../store/project.ts';

/** The last bits of a gain or a filter may differ between runtimes. */
const ROUNDING = 1e-12;

type Side = RunRecord & { file: SourceRecord };

/** Refuses two runs whose data differs in any trace that both read, be it only as a neighbour. */
export function checkSameData(project: Project, first: RunRecord, second: RunRecord): void {
  const [one, other] = [first, second].map((run) => ({
    ...run,
    file: project.sources.get(run.source),
  }));
  const difference = differenceOf(project, one, other);
  if (difference === undefined) return;
  throw new InputError(
    `Runs ${one.run} and ${other.run} are of different data (${one.sourceName} and ` +
      `${other.sourceName})${difference}, so their estimates cannot be compared. Choose runs of one file.`,
  );
}

/** Where the data differs, as words to add to the refusal; undefined if it does not. */
function differenceOf(project: Project, one: Side, other: Side): string | undefined {
  const [ours, theirs] = [one, other].map(({ run }) => project.surroundings.held(run));
  const shared = intersection(ours, theirs);
  const alike = one.file.fingerprint === other.file.fingerprint;
  let trace: number | undefined;
  if (isDeepStrictEqual(treatmentOf(one), treatmentOf(other))) {
    // Runs that differ only in seed are pooled, so unlike files must have given them all the same.
    const exactly = !alike && isDeepStrictEqual(unseeded(one), unseeded(other));
    if (!alike && shared.length === 0) return '';
    if (exactly && !isDeepStrictEqual(ours, theirs)) return '';
    const [a, b] = [one, other].map(({ run }) => project.surroundings.of(run));
    trace = shared.find((number) => !agree(a.window(number), b.window(number), exactly));
  } else if (alike) trace = firstUnlikeInFiles(one.file, other.file, shared);
  else return '';
  return trace === undefined ? undefined : ` in trace ${trace}`;
}

function intersection(ours: number[], theirs: number[]): number[] {
  const known = new Set(theirs);
  return ours.filter((trace) => known.has(trace));
}

/** All that comes between a file's bytes and a window's samples. A gain or a filter feels the window's ends. */
function treatmentOf({ settings, file }: Side): unknown {
  const { gain = 0, filter, resample, zeros, window, horizon } = settings;
  const processed = gain !== 0 || filter !== undefined || resample !== undefined;
  return [file.readOptions, processed && [gain, filter, resample, zeros, window, horizon]];
}

function unseeded({ settings }: Side): unknown {
  return { ...settings, seed: undefined };
}

/** At the times that both have, or `exactly`: at all their times. */
function agree(a: TraceWindow | undefined, b: TraceWindow | undefined, exactly: boolean): boolean {
  if (!a || !b) return true;
  const offset = Math.round((b.t0 - a.t0) / a.dt);
  if (exactly && (offset !== 0 || a.samples.length !== b.samples.length)) return false;
  return b.samples.every((value, n) => {
    const own = a.samples[n + offset] as number | undefined;
    return (
      own === undefined ||
      Object.is(own, value) ||
      Math.abs(own - value) <= ROUNDING * Math.abs(value)
    );
  });
}

/** Windows that were treated differently tell nothing, so the files are asked, if both are still there. */
function firstUnlikeInFiles(
  a: SourceRecord,
  b: SourceRecord,
  traces: number[],
): number | undefined {
  if (a.path === b.path || ![a, b].every(hasFingerprint)) return undefined;
  return withTraceFile(a.path, a.readOptions, (ours) =>
    withTraceFile(b.path, a.readOptions, (theirs) =>
      traces.find(
        (trace) =>
          !isDeepStrictEqual(
            ours.readTrace(trace - 1).samples,
            theirs.readTrace(trace - 1).samples,
          ),
      ),
    ),
  );
}

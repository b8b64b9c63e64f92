import { quantileOfSorted } from '../numerics/summary.ts';

/** What a study is given. It reads no clock and prints nothing itself, so it can run anywhere. */
export interface StudyContext {
  seed: number;
  /** A smaller version, which takes seconds. */
  quick: boolean;
  /** Seconds from any origin; CPU time where the host has it. No draw ever depends on it. */
  clock: () => number;
  progress: (fraction: number, detail: string) => void;
}

export interface StudyRequest extends Pick<StudyContext, 'seed' | 'quick'> {
  name: string;
}

/** null is a figure that is not known, or that the paper does not give. */
export type Cell = string | number | null;

/** Every row has the same keys, which are the columns' names. */
export type Table = Record<string, Cell>[];

export interface StudyResult {
  title: string;
  table: Table;
  svg: string;
  /** The conditions and what was found, in sentences. */
  notes: string[];
}

export type Study = (context: StudyContext) => StudyResult;

/** Rounds a measurement to the digits that it deserves. */
export function rounded(value: number, digits = 3): number {
  return Number(value.toPrecision(digits));
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Runs each job in turn, reporting it first. */
export function runJobs<Job, Result>(
  { progress }: StudyContext,
  jobs: Job[],
  describe: (job: Job) => string,
  run: (job: Job) => Result,
): (Job & Result)[] {
  return jobs.map((job, index) => {
    progress(index / jobs.length, describe(job));
    return { ...job, ...run(job) };
  });
}

export function median(values: number[]): number {
  return quantileOfSorted(Float64Array.from(values).sort(), 0.5);
}

/** A figure for a table, where one that a cap cut short is not known. */
export function ifFinite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

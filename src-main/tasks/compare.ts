/** The parts of a comparison that read traces or chains. */
import { diagnoseAcrossSeeds } from '../../src-core/comparison/across-seeds.ts';
import { alignChains } from '../../src-core/comparison/aligned-chains.ts';
import { compareTrace, differenceTrace } from '../../src-core/comparison/compare-trace.ts';
import type {
  ChainDiagnosis,
  DifferenceTrace,
  RunAlignment,
  SavedRun,
  TraceComparison,
} from '../../src-core/comparison/comparison.ts';
import { tallyTrace, type TraceTally } from '../../src-core/comparison/line-tally.ts';
import type { RunTrace } from '../../src-core/comparison/overlap.ts';
import { alignRuns } from '../../src-core/comparison/run-alignment.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import type { Project } from '../store/project.ts';
import { readTraces } from './blocks.ts';
import { comparableRuns, liveTraces } from './comparable.ts';

/** A sign and a shift are the same on every trace; this many outvote a few noisy ones. */
const ALIGNMENT_TRACES = 24;

/** How the runs lie on the first, and which of them differ only in seed. */
export interface Pairing {
  alignments: RunAlignment[];
  seedGroups: number[][];
}

/** For each trace, every run's result. */
function readAcross(project: Project, runs: number[], traces: number[]): RunTrace[][] {
  const byRun = runs.map((run) => readTraces(project, run, traces));
  return traces.map((_, index) => byRun.map((results) => results[index]));
}

function idsOf({ alignments }: Pairing): number[] {
  return alignments.map(({ run }) => run);
}

/** Runs that were found comparable, with the traces that they share and those of them that are live. */
export interface AlignedRuns {
  runs: SavedRun[];
  traces: number[];
  live: number[];
  dt: number;
  alignments: RunAlignment[];
}

export function alignSavedRuns(project: Project, ids: number[]): AlignedRuns {
  const { runs, traces, dt } = comparableRuns(project, ids);
  const live = liveTraces(project, ids, traces);
  function* sample(): Iterable<RunTrace[]> {
    for (const trace of evenSpread(live, ALIGNMENT_TRACES))
      yield* readAcross(project, ids, [trace]);
  }
  return { runs, traces, live, dt, alignments: alignRuns(runs, sample()) };
}

export function compareOneTrace(
  project: Project,
  { trace, ...pairing }: Pairing & { trace: number },
): TraceComparison {
  const results = idsOf(pairing).map((run) => project.traces.read(run, trace));
  return compareTrace(results, pairing.alignments, pairing.seedGroups);
}

/** Windows that follow horizons may overlap on some traces only; the others are passed over. */
export function compareTraces(
  project: Project,
  { traces, ...pairing }: Pairing & { traces: number[] },
): TraceComparison[] {
  return readAcross(project, idsOf(pairing), traces)
    .map((results) => compareTrace(results, pairing.alignments, pairing.seedGroups))
    .filter(({ time }) => time.length > 1);
}

/** Each trace's figures, and the differences on those that are `drawn`. */
export function tallyTraces(
  project: Project,
  input: Pairing & { traces: number[]; drawn: number[] },
): { tallies: TraceTally[]; section: DifferenceTrace[] } {
  const compared = compareTraces(project, input);
  return {
    tallies: compared.map((one) => tallyTrace(one, idsOf(input))),
    section: compared.filter(({ trace }) => input.drawn.includes(trace)).map(differenceTrace),
  };
}

export function diagnoseSeeds(project: Project, alignments: RunAlignment[]): ChainDiagnosis {
  return diagnoseAcrossSeeds(
    alignments.map((alignment) =>
      alignChains({ sampled: project.chains.load(alignment.run), alignment }),
    ),
  );
}

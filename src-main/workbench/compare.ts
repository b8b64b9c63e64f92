import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { diagnoseAcrossSeeds } from '../../src-core/comparison/across-seeds.ts';
import { alignChains } from '../../src-core/comparison/aligned-chains.ts';
import { compareTrace, differenceTrace } from '../../src-core/comparison/compare-trace.ts';
import type {
  ChainDiagnosis,
  Comparison,
  ComparisonRequest,
  DifferenceTrace,
  RunAlignment,
  TraceComparison,
} from '../../src-core/comparison/comparison.ts';
import { LineTally } from '../../src-core/comparison/line-tally.ts';
import type { RunTrace } from '../../src-core/comparison/overlap.ts';
import {
  comparedRun,
  comparisonNotes,
  waveletAgreement,
} from '../../src-core/comparison/overview.ts';
import { alignRuns, alignWavelets } from '../../src-core/comparison/run-alignment.ts';
import { groupBySeed, settingDifferences } from '../../src-core/comparison/setting-differences.ts';
import { InputError } from '../../src-core/errors.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import type { Execute } from '../../src-core/tasks.ts';
import type { Project } from '../store/project.ts';
import { comparableRuns } from './comparable.ts';

const ALIGNMENT_TRACES = 24;
const MOST_SECTION_TRACES = 400;

/** Compares saved runs over their common traces and times, holding one trace at a time. */
export async function compareRuns(
  { project }: { project: Project; execute: Execute },
  request: ComparisonRequest,
): Promise<Comparison> {
  const { runs, traces, dt } = comparableRuns(project, request.runs);
  const shown = request.trace ?? traces[traces.length >> 1];
  if (!traces.includes(shown)) {
    throw new InputError(`Not all of these runs have trace ${shown}. Choose one that they share.`);
  }
  const sample = evenSpread(traces, ALIGNMENT_TRACES);
  const alignments = alignRuns(runs, readTraces(project, request.runs, sample));
  const groups = groupBySeed(runs);

  const tally = new LineTally(request.runs);
  const inSection = new Set(traces.length > 1 ? evenSpread(traces, MOST_SECTION_TRACES) : []);
  const section: DifferenceTrace[] = [];
  for (const comparison of compareTraces(project, alignments, groups, traces)) {
    tally.add(comparison);
    if (inSection.has(comparison.trace)) section.push(differenceTrace(comparison));
    await yieldToEvents();
  }
  if (tally.traces.length === 0) {
    throw new InputError('These runs have no times in common. Choose runs whose windows overlap.');
  }

  const seedGroups = groups.map((group, index) => ({
    runs: group,
    ...diagnose(
      project,
      alignments.filter(({ run }) => group.includes(run)),
    ),
    worstTrace: tally.worstTraces[index],
  }));
  return {
    runs: runs.map((run, index) => comparedRun(run, alignments[index])),
    dt,
    traces: tally.traces,
    start: tally.start,
    end: tally.end,
    settings: settingDifferences(runs),
    agreement: {
      wavelet: waveletAgreement(runs, alignments, dt),
      reflectivity: tally.reflectivity.agreement(),
      spikeProbability: tally.spikeProbability.agreement(),
    },
    agreementByTrace: tally.agreementByTrace,
    spikes: tally.spikes,
    seedGroups,
    wavelets: alignWavelets(runs, alignments, dt),
    trace: compareOneTrace(project, alignments, groups, shown),
    section,
    notes: comparisonNotes(runs, tally.traces.length),
  };
}

/** Another trace of a comparison, from its `runs` and the runs of each of its `seedGroups`. */
export function compareOneTrace(
  project: Project,
  alignments: RunAlignment[],
  seedGroups: number[][],
  trace: number,
): TraceComparison {
  const runs = alignments.map(({ run }) => run);
  const [results] = readTraces(project, runs, [trace]);
  return compareTrace(results, alignments, seedGroups);
}

/** Windows that follow horizons may overlap on some traces only; the others are passed over. */
export function* compareTraces(
  project: Project,
  alignments: RunAlignment[],
  seedGroups: number[][],
  traces: number[],
): Iterable<TraceComparison> {
  for (const trace of traces) {
    const comparison = compareOneTrace(project, alignments, seedGroups, trace);
    if (comparison.time.length > 1) yield comparison;
  }
}

function* readTraces(project: Project, runs: number[], traces: number[]): Iterable<RunTrace[]> {
  for (const trace of traces) {
    yield runs.map((run) => ({
      window: project.traces.window(run, trace),
      estimate: project.traces.result(run, trace).estimate,
    }));
  }
}

function diagnose(project: Project, alignments: RunAlignment[]): ChainDiagnosis {
  return diagnoseAcrossSeeds(
    alignments.map((alignment) =>
      alignChains({ sampled: project.chains.load(alignment.run), alignment }),
    ),
  );
}

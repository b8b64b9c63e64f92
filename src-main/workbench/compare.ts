import type {
  Comparison,
  ComparisonRequest,
  DifferenceTrace,
  SeedGroup,
} from '../../src-core/comparison/comparison.ts';
import { LineTally } from '../../src-core/comparison/line-tally.ts';
import {
  comparedRun,
  comparisonNotes,
  waveletAgreement,
} from '../../src-core/comparison/overview.ts';
import { alignWavelets } from '../../src-core/comparison/run-alignment.ts';
import { groupBySeed, settingDifferences } from '../../src-core/comparison/setting-differences.ts';
import { InputError } from '../../src-core/errors.ts';
import { evenSpread } from '../../src-core/numerics/spread.ts';
import { inOrder, type Activity } from '../jobs/activities.ts';
import { blocksOf } from '../tasks/blocks.ts';
import { NO_TIMES_IN_COMMON } from '../tasks/comparable.ts';

/** About the pixels across a difference section. */
const MOST_SECTION_TRACES = 400;

/** Compares saved runs over their common traces and times, holding a few blocks of them at a time. */
export async function compareRuns(
  activity: Activity,
  request: ComparisonRequest,
): Promise<Comparison> {
  const { project, perform } = activity;
  const aligned = await perform('alignSavedRuns', request.runs);
  const { runs, traces, live, dt, alignments } = aligned;
  const checkUnchanged = project.runs.watchResults(request.runs);
  if (request.trace !== undefined && !traces.includes(request.trace)) {
    throw new InputError(
      `Not all of these runs have trace ${request.trace}. Choose one that they share.`,
    );
  }
  // Before the long part, so that a mistake about the well is told at once.
  const scorecard = await perform('scoreComparison', { ...aligned, well: request.well });
  const pairing = { alignments, seedGroups: groupBySeed(runs) };
  const drawn = traces.length > 1 ? evenSpread(traces, MOST_SECTION_TRACES) : [];
  const blocks = blocksOf(traces, project.traces.firstWindow(runs[0].run).samples.length);
  const tally = new LineTally(request.runs);
  const section: DifferenceTrace[] = [];
  for await (const found of inOrder(activity, blocks, ({ traces }) =>
    perform('tallyTraces', { ...pairing, traces, drawn }),
  )) {
    for (const one of found.tallies) tally.add(one);
    section.push(...found.section);
  }
  const agreement = tally.agreement();
  if (!agreement) throw new InputError(NO_TIMES_IN_COMMON);
  const shown = request.trace ?? middleLiveTrace(tally.traces, live);
  const seedGroups = await Promise.all(
    pairing.seedGroups.map(async (group, index): Promise<SeedGroup> => {
      const own = alignments.filter(({ run }) => group.includes(run));
      const diagnosis = await perform('diagnoseSeeds', own);
      return { runs: group, ...diagnosis, worstTrace: tally.worstTraces[index] };
    }),
  );
  checkUnchanged();
  return {
    runs: runs.map((run, index) => comparedRun(run, alignments[index])),
    dt,
    traces: tally.traces,
    start: tally.start,
    end: tally.end,
    scorecard,
    settings: settingDifferences(runs),
    agreement: { wavelet: waveletAgreement(runs, alignments, dt), ...agreement },
    agreementByTrace: tally.agreementByTrace,
    spikes: tally.spikes,
    seedGroups,
    wavelets: alignWavelets(runs, alignments, dt),
    trace: await perform('compareOneTrace', { ...pairing, trace: shown }),
    section,
    notes: comparisonNotes(runs, tally.traces.length),
  };
}

function middleLiveTrace(compared: number[], live: number[]): number {
  const isLive = new Set(live);
  const middle = compared.length >> 1;
  for (let away = 0; away <= middle; away++) {
    const found = [compared[middle + away], compared[middle - away]].find((t) => isLive.has(t));
    if (found !== undefined) return found;
  }
  return compared[middle];
}

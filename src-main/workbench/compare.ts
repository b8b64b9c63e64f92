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

/** About the pixels across a difference section. */
const MOST_SECTION_TRACES = 400;

/** Compares saved runs over their common traces and times, holding a few blocks of them at a time. */
export async function compareRuns(
  activity: Activity,
  request: ComparisonRequest,
): Promise<Comparison> {
  const { project, perform } = activity;
  const { runs, traces, dt, alignments } = await perform('alignSavedRuns', request.runs);
  const checkUnchanged = project.runs.watchResults(request.runs);
  const shown = request.trace ?? traces[traces.length >> 1];
  if (!traces.includes(shown)) {
    throw new InputError(`Not all of these runs have trace ${shown}. Choose one that they share.`);
  }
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
  if (!agreement) {
    throw new InputError('These runs have no times in common. Choose runs whose windows overlap.');
  }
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

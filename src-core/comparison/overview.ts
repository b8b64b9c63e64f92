/** The parts of a comparison that need no trace. */
import { appliedTie } from '../tie/correction.ts';
import type { Agreement, ComparedRun, Matrix, RunAlignment, SavedRun } from './comparison.ts';
import { correlations, productSums } from './correlations.ts';
import { alignWavelets, unaligned } from './run-alignment.ts';

export function comparedRun(saved: SavedRun, alignment: RunAlignment): ComparedRun {
  const { name, settings, summary, seconds } = saved;
  const sizes = Object.values(summary.parameters).flatMap(({ essBulk }) => essBulk ?? []);
  const ess = sizes.length > 0 ? Math.min(...sizes) : null;
  return {
    ...alignment,
    name,
    sampler: [settings.sampler, settings.k && `K = ${settings.k}`].filter(Boolean).join(', '),
    verdict: summary.verdict,
    seconds,
    mpsrf: summary.mpsrf,
    ess,
    essPerSecond: ess !== null && seconds ? ess / seconds : null,
  };
}

export function waveletAgreement(
  runs: SavedRun[],
  alignments: RunAlignment[],
  dt: number,
): Agreement {
  const matrix = (how: RunAlignment[]): Matrix =>
    correlations(productSums(alignWavelets(runs, how, dt).runs.map(({ amplitude }) => amplitude)));
  return { aligned: matrix(alignments), inPlace: matrix(alignments.map(unaligned)) };
}

/** What could mislead a reader of the figures. */
export function comparisonNotes(runs: SavedRun[], commonTraces: number): string[] {
  const notes: string[] = [];
  const note = (test: (run: SavedRun) => boolean, text: string): void => {
    const which = runs.filter(test).map(({ run }) => run);
    if (which.length > 0)
      notes.push(`${text}: run${which.length > 1 ? 's' : ''} ${which.join(', ')}.`);
  };
  note(({ summary }) => !summary.verdict.converged, 'Not converged, so differences may be chance');
  note(({ summary }) => summary.traces > commonTraces, 'Traces that the others lack are left out');
  note(
    ({ settings }) => (settings.gain ?? 0) !== (runs[0].settings.gain ?? 0),
    "The gain is not the first run's, so no one scale lays the amplitudes on it",
  );
  note(
    ({ summary }) => summary.traces > 1,
    "On a line, ESS is that of the wavelet's stage, and the time that of both stages",
  );
  note(
    ({ summary }) => appliedTie(summary) !== undefined,
    'A tied run carries the diagnostics and the time of the run that it was made from',
  );
  return notes;
}

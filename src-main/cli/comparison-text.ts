import type { Comparison, Matrix, SeedGroup } from '../../src-core/comparison/comparison.ts';
import { contendersOf } from '../../src-core/comparison/scorecard.ts';
import {
  contenderLabel,
  extentText,
  scoreTable,
  trialText,
  wellTable,
  type ScoreTable,
} from '../../src-core/comparison/wording.ts';
import { verdictText } from '../../src-core/diagnostics/verdict.ts';
import { duration, figure } from '../../src-core/units/figures.ts';
import { guessTable } from './read-flags.ts';
import { printable, textTable } from './text-table.ts';

/** A comparison, for a person to read. */
export function comparisonText(comparison: Comparison): string {
  const { runs, settings, spikes, seedGroups, notes } = comparison;
  const ids = runs.map(({ run }) => `run ${run}`);
  const differences = settings.map(({ label, used }) => [label, ...used]);
  return [
    `${extentText(comparison)}\n`,
    ...scorecardText(comparison),
    settings.length === 0
      ? 'The settings are the same.\n'
      : textTable([['Settings that differ', ...ids], ...differences]),
    textTable([['', ...ids], ...runRows(comparison)]),
    ...agreementTables(comparison, ids),
    `Spikes: ${spikes.all} found by all the runs, ${spikes.some} by only some.\n`,
    ...seedGroups.map(seedText),
    ...notes.map((note) => `Note: ${note}\n`),
  ].join('\n');
}

function scorecardText({ scorecard, dt }: Comparison): string[] {
  const { decision, well } = scorecard;
  const labels = contendersOf(scorecard).map((one) => contenderLabel(one, 'run '));
  const table = ({ head, rows }: ScoreTable): string =>
    textTable([['', ...head], ...rows.map((row, index) => [labels[index], ...row])]);
  const line = (text: string): string => `${printable(text)}\n`;
  const scores = [line(decision.text), table(scoreTable(scorecard))];
  if (!well) return scores;
  return [
    ...scores,
    line(trialText(well, dt)),
    table(wellTable(scorecard, well, dt)),
    guessTable(well.guesses),
    well.notes.map((note) => line(`Note: ${note}`)).join(''),
  ].filter(Boolean);
}

function runRows({ runs, dt, spikes }: Comparison): string[][] {
  const rows = [
    ['Name', ...runs.map(({ name }) => name)],
    ['Sampler', ...runs.map(({ sampler }) => sampler)],
    ['Converged', ...runs.map(({ verdict }) => (verdict.converged ? 'yes' : 'no'))],
    ['Seconds', ...runs.map(({ seconds }) => figure(seconds))],
    ['Least ESS', ...runs.map(({ ess }) => figure(ess))],
    ['ESS a second', ...runs.map(({ essPerSecond }) => figure(essPerSecond))],
    ['Aligned by sign', ...runs.map(({ sign }) => (sign > 0 ? '+' : '-'))],
    ['Aligned by shift', ...runs.map(({ shift }) => duration(shift * dt, { dt }))],
    ['Aligned by scale', ...runs.map(({ scale }) => figure(scale))],
    ['Spikes', ...spikes.found.map(String)],
    ['Spikes in no other', ...spikes.alone.map(String)],
  ];
  return rows.filter((row) => row.slice(1).some(Boolean));
}

function agreementTables({ agreement }: Comparison, ids: string[]): string[] {
  const cell = (matrix: Matrix, i: number, j: number): string => matrix[i][j]?.toFixed(3) ?? 'n/a';
  const named = { Wavelet: agreement.wavelet, Reflectivity: agreement.reflectivity };
  return Object.entries(named).map(([name, { aligned, inPlace }]) =>
    textTable([
      [`${name}: correlation aligned (in place)`, ...ids.slice(0, -1)],
      ...ids
        .map((id, i) => [
          id,
          ...ids
            .slice(0, -1)
            .map((_, j) => (j < i ? `${cell(aligned, i, j)} (${cell(inPlace, i, j)})` : '')),
        ])
        .slice(1),
    ]),
  );
}

function seedText(group: SeedGroup): string {
  const { runs, chains, drawsPerChain, mpsrf, verdict, worstTrace } = group;
  const row = (name: string, rhat: number | null, ess?: number | null): string[] => [
    name,
    rhat?.toFixed(3) ?? 'n/a',
    ess?.toFixed(0) ?? '',
  ];
  return [
    `Runs ${runs.join(', ')} differ only in seed: ${chains} chains of ${drawsPerChain} draws, ` +
      `MPSRF ${mpsrf === null ? 'not available (infinite, or too many sites)' : figure(mpsrf)}.`,
    `Together: ${verdictText(verdict)}\n`,
    textTable([
      ['Across the runs', 'R-hat', 'ESS'],
      ...Object.entries(group.parameters).map(([name, one]) => row(name, one.rhat, one.essBulk)),
      ...(group.waveletRhat === null ? [] : [row('wavelet, worst sample', group.waveletRhat)]),
      ...(group.siteRhat === null ? [] : [row('spikes, worst sample', group.siteRhat)]),
      row(`reflectivity, worst trace (${worstTrace.trace})`, worstTrace.rhat),
    ]),
  ].join('\n');
}

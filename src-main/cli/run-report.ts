import type { ParameterSummary } from '../../src-core/results/result.ts';
import { fixedText, phaseRows, verdictParts } from '../../src-core/results/verdict-parts.ts';
import type { RunSettings } from '../../src-core/settings/schema.ts';
import { selectedTracesText } from '../../src-core/settings/text.ts';
import { IN_FULL, timeSpan } from '../../src-core/units/figures.ts';
import type { RunRecord } from '../workbench/api.ts';
import { printable, textTable } from './text-table.ts';

export function selectionText(settings: RunSettings): string {
  const { window, horizon } = settings;
  const when = window && `${timeSpan(window, IN_FULL)}${horizon ? ' from the horizon' : ''}`;
  return [selectedTracesText(settings), when].filter(Boolean).join(', ');
}

/** A finished run, for a person to read. */
export function runReport({ run, sourceName, settings, summary, seconds }: RunRecord): string {
  if (!summary) return '';
  const rows = Object.entries(summary.parameters).map(([name, parameter]) => [
    name,
    ...parameterCells(parameter, fixedText(summary, name)),
  ]);
  const { chains, model, failures, notes } = verdictParts(summary);
  const phases = phaseRows(summary);
  const line = (text: string): string => `${printable(text)}\n`;
  return [
    `Run ${run}: ${printable(sourceName)}, ${selectionText(settings)}`,
    `Sampler ${settings.sampler}, seed ${settings.seed}, ` +
      `${summary.chains} × ${summary.iterations} iterations, ${seconds?.toFixed(1)} s\n`,
    line(chains) + (model ? line(model) : ''),
    ...failures.map(line),
    textTable([['', 'mean', '90% interval', 'R-hat', 'ESS'], ...rows]),
    ...(phases.length > 0 ? [textTable([['Time zone', 'Phase read, ± sd'], ...phases])] : []),
    ...notes.map((note) => line(`Note: ${note}`)),
  ].join('\n');
}

function parameterCells(
  { mean, q05, q95, rhat, essBulk, fixed }: ParameterSummary,
  why: string,
): string[] {
  const figure = (value: number): string => String(Number(value.toPrecision(3)));
  if (fixed) return [figure(mean), why, '', ''];
  const interval = `${figure(q05)} to ${figure(q95)}`;
  return [figure(mean), interval, rhat?.toFixed(3) ?? 'n/a', essBulk?.toFixed(0) ?? 'n/a'];
}

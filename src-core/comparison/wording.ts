/** A comparison's figures in words and cells, the same in the terminal and in the window. */
import { percent } from '../checks/check.ts';
import { rangeAround, rangesOf } from '../settings/ranges.ts';
import { formatTraceRange } from '../settings/text.ts';
import { bandText, duration, frequencyAxis, IN_FULL, timeSpan } from '../units/figures.ts';
import type { Comparison } from './comparison.ts';
import {
  BASELINES,
  contendersOf,
  type Contender,
  type Scorecard,
  type ScoredRun,
  type WellTrial,
} from './scorecard.ts';
import { BANDWIDTH_DB } from './section-figures.ts';

/** Its first column is left to the caller, who names the contenders. */
export interface ScoreTable {
  head: string[];
  rows: string[][];
}

type Column = [heading: string, cell: (one: Contender) => string | undefined];

const MOST_RANGES_NAMED = 4;

const degrees = (angle: number): string => `${Math.round(angle) + 0}°`;

export function contenderLabel(one: Contender, runPrefix: string): string {
  return 'run' in one ? runPrefix + one.run : BASELINES[one.baseline];
}

/** "Compared on 6 traces (176:181), from 1 to 2 s." */
export function extentText({ traces, start, end, dt }: Comparison): string {
  const ranges = rangesOf(traces);
  const { first, last } = rangeAround(traces);
  const which =
    ranges.length > MOST_RANGES_NAMED
      ? `between ${first} and ${last}`
      : ranges.map(formatTraceRange).join(', ');
  const where = traces.length === 1 ? `trace ${first}` : `${traces.length} traces (${which})`;
  return `Compared on ${where}, from ${timeSpan({ start, end }, { dt, ...IN_FULL })}.`;
}

function ofRun(cell: (run: ScoredRun) => string | undefined): Column[1] {
  return (one) => ('run' in one ? cell(one) : undefined);
}

function phaseCell({ phase: { deg, sdDeg, held } }: ScoredRun): string {
  return held ? `${degrees(deg)}, held` : `${degrees(deg)} ± ${degrees(sdDeg)}`;
}

function bandwidthCell({ bandwidthHz }: Contender): string | undefined {
  if (!bandwidthHz) return undefined;
  const { symbol, factor } = frequencyAxis(bandwidthHz[1]);
  return `${bandwidthHz.map((edge) => Number((edge * factor).toPrecision(2))).join(' to ')} ${symbol}`;
}

function checksCell({ converged, failedChecks }: ScoredRun): string {
  const names = (failedChecks ?? []).map((one) => one.name + (one.barsUse ? ' (bars use)' : ''));
  const all = [...(converged ? [] : ['convergence']), ...names];
  return all.join(', ') || (failedChecks ? 'none' : 'not checked');
}

function tieCell({ tie }: ScoredRun): string | undefined {
  if (!tie) return undefined;
  return `${tie.correlation?.toFixed(2) ?? 'tied'} at ${tie.well}, trace ${tie.trace}`;
}

/** A column that nothing fills is left out. */
function tableOf(card: Scorecard, columns: Column[]): ScoreTable {
  const contenders = contendersOf(card);
  const filled = columns.filter(([, cell]) => contenders.some(cell));
  return {
    head: filled.map(([heading]) => heading),
    rows: contenders.map((one) => filled.map(([, cell]) => cell(one) ?? '')),
  };
}

export function scoreTable(card: Scorecard): ScoreTable {
  return tableOf(card, [
    ['At the well', ({ well }) => well?.correlation.toFixed(2)],
    ['Phase', ofRun(phaseCell)],
    ['Explained', ofRun(({ explained }) => (explained === null ? undefined : percent(explained)))],
    [`Bandwidth, −${BANDWIDTH_DB} dB`, bandwidthCell],
    ['Lateral coherence', ({ coherence }) => coherence?.toFixed(2)],
    ['Failed checks', ofRun(checksCell)],
    ['Own tie, phase fitted', ofRun(tieCell)],
  ]);
}

export function wellTable(card: Scorecard, { windows }: WellTrial, dt: number): ScoreTable {
  const byWindow = windows.map((window, index): Column => [
    timeSpan(window, { dt }),
    ({ well }) => well?.byWindow[index].toFixed(2),
  ]);
  return tableOf(card, [
    ['Score', ({ well }) => well?.correlation.toFixed(2)],
    ['Phase error', ({ well }) => (well ? degrees(well.phaseErrorDeg) : undefined)],
    ['Delay', ({ well }) => (well ? duration(well.delay, { dt }) : undefined)],
    ...(windows.length > 1 ? byWindow : []),
  ]);
}

export function trialText({ name, trace, bandHz, windows, margin }: WellTrial, dt: number): string {
  const span = { start: windows[0].start, end: windows[windows.length - 1].end };
  return (
    `Correlation with well ${name} at trace ${trace}, from ${timeSpan(span, { dt })} and in ` +
    `${bandText(bandHz)}, with no phase fitted. Scores within ${margin.toFixed(2)} count as ` +
    'level, unless one is much further out of phase.'
  );
}

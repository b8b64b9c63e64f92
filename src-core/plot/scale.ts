import { scaleLinear, scaleLog } from 'd3-scale';

export interface Axis {
  label: string;
  log?: boolean;
  /** Whether it rises downwards, as time does on a section. */
  reversed?: boolean;
  /** Values that the axis must reach, besides the data's. */
  include?: number[];
  /** In place of round numbers; `names` in place of their digits. */
  ticks?: number[];
  names?: string[];
}

export interface Scale {
  position: (value: number) => number;
  ticks: { value: number; name: string }[];
}

const MARGIN = 0.05;
/** d3 takes this as a hint, and gives from three to eight. */
const LINEAR_TICKS = 5;
const MOST_LOG_TICKS = 7;
/** The leading digits that a log axis keeps as it grows more crowded. */
const THINNINGS = [/^/, /^[125]e/, /^[13]e/, /^1e/];

function uncrowded(ticks: number[]): number[] {
  const choices = THINNINGS.map((kept) => ticks.filter((tick) => kept.test(tick.toExponential())));
  const fitting = choices.find(({ length }) => length > 1 && length <= MOST_LOG_TICKS);
  return fitting ?? ticks;
}

function named(ticks: number[], names: string[] = []): Scale['ticks'] {
  return ticks.map((value, i) => ({ value, name: names[i] ?? `${Number(value.toPrecision(6))}` }));
}

export function canShow({ log }: Axis, value: number): boolean {
  return Number.isFinite(value) && (!log || value > 0);
}

/** Maps the values' span, with a margin, onto the pixels from `start` to `end`. */
export function createScale(axis: Axis, values: number[], start: number, end: number): Scale {
  const shown = [...values, ...(axis.include ?? []), ...(axis.ticks ?? [])]
    .filter((value) => canShow(axis, value))
    .map((value) => (axis.log ? Math.log10(value) : value));
  const least = shown.reduce((a, b) => Math.min(a, b), shown[0] ?? 0);
  const most = shown.reduce((a, b) => Math.max(a, b), least);
  const margin = MARGIN * (most - least) || 1;
  const [low, high] = [least - margin, most + margin];
  const range = axis.reversed ? [end, start] : [start, end];
  const position = axis.log
    ? scaleLog([10 ** low, 10 ** high], range)
    : scaleLinear([low, high], range);
  const round = axis.log ? uncrowded(position.ticks(MOST_LOG_TICKS)) : position.ticks(LINEAR_TICKS);
  return { position, ticks: named(axis.ticks ?? round, axis.names) };
}

/** A linear scale with no margin, for the edge of an image. */
export function createFlushScale(low: number, high: number, start: number, end: number): Scale {
  const position = scaleLinear([low, high], [start, end]);
  return { position, ticks: named(position.ticks(LINEAR_TICKS)) };
}

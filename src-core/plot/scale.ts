export interface Axis {
  label: string;
  log?: boolean;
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
const MOST_TICKS = 7;

/** Multiples of 1, 2 or 5 times a power of ten. */
function linearTicks(low: number, high: number): number[] {
  const least = (high - low) / (MOST_TICKS - 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The finest of 1-2-5, 1-3 and whole decades that is not crowded. */
function logTicks(low: number, high: number): number[] {
  const ticksAt = (multiples: number[]): number[] => {
    const ticks: number[] = [];
    for (let decade = Math.floor(low); decade <= high; decade++) {
      ticks.push(...multiples.map((multiple) => multiple * 10 ** decade));
    }
    return ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high);
  };
  const choices = [ticksAt([1, 2, 5]), ticksAt([1, 3])];
  return choices.find((ticks) => ticks.length <= MOST_TICKS) ?? ticksAt([1]);
}

export function canShow({ log }: Axis, value: number): boolean {
  return Number.isFinite(value) && (!log || value > 0);
}

/** Maps the values' span, with a margin, onto the pixels from `start` to `end`. */
export function createScale(axis: Axis, values: number[], start: number, end: number): Scale {
  const warp = axis.log ? Math.log10 : (value: number): number => value;
  const shown = [...values, ...(axis.include ?? []), ...(axis.ticks ?? [])]
    .filter((value) => canShow(axis, value))
    .map(warp);
  const least = shown.reduce((a, b) => Math.min(a, b), shown[0] ?? 0);
  const most = shown.reduce((a, b) => Math.max(a, b), least);
  const margin = MARGIN * (most - least) || 1;
  const [low, high] = [least - margin, most + margin];
  const ticks = axis.ticks ?? (axis.log ? logTicks : linearTicks)(low, high);
  return {
    position: (value) => start + ((end - start) * (warp(value) - low)) / (high - low),
    ticks: ticks.map((value, i) => ({
      value,
      name: axis.names?.[i] ?? `${Number(value.toPrecision(6))}`,
    })),
  };
}

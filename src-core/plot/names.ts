/** Names for places along an axis, such as a well's tops, which are often closer than a line of text. */
import { element, pixels, text } from './svg.ts';

export interface NamedPlace {
  name: string;
  at: number;
}

const FONT_SIZE = 11;
const CHARACTER_WIDTH = 6.5;
const LONGEST_NAME = 30;
const LEADER = 16;

/**
 * Moves rising `places` as little as they can be, by least squares, so that they are `gap` apart and
 * within `from` and `to`. Less the gaps they need only rise, so neighbours that do not are pooled.
 */
export function spreadApart(places: number[], gap: number, from: number, to: number): number[] {
  const pools: { mean: number; count: number }[] = [];
  places.forEach((place, index) => {
    let pool = { mean: place - index * gap, count: 1 };
    while (pools.length > 0 && pools[pools.length - 1].mean > pool.mean) {
      const [last] = pools.splice(-1);
      const count = last.count + pool.count;
      pool = { mean: (last.mean * last.count + pool.mean * pool.count) / count, count };
    }
    pools.push(pool);
  });
  const last = to - (places.length - 1) * gap;
  return pools
    .flatMap(({ mean, count }) => Array<number>(count).fill(Math.max(from, Math.min(mean, last))))
    .map((start, index) => start + index * gap);
}

const shortened = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;

/** The height in pixels that `drawNames` takes. */
export function roomForNames(places: NamedPlace[]): number {
  const longest = places.reduce((most, { name }) => Math.max(most, shortened(name).length), 0);
  return places.length > 0 ? Math.ceil(LEADER + CHARACTER_WIDTH * longest) : 0;
}

/** Writes each name upwards from above a frame, with a line to its place, which is in pixels. */
export function drawNames(
  places: NamedPlace[],
  { left, right, top }: Record<'left' | 'right' | 'top', number>,
): string {
  const sorted = places.toSorted((one, other) => one.at - other.at);
  const gap = Math.min(FONT_SIZE + 1, (right - left) / sorted.length);
  const spread = spreadApart(
    sorted.map(({ at }) => at),
    gap,
    left,
    right,
  );
  const style = { transform: 'rotate(-90)', 'font-size': Math.min(FONT_SIZE, gap) };
  const drawn = sorted.map(({ name, at }, index) => {
    const d = `M${pixels(at)} ${top}L${pixels(spread[index])} ${top - LEADER + 3}`;
    const leader = element('path', { d, stroke: '#888' });
    return leader + text(shortened(name), LEADER - top, spread[index] + gap / 3, style);
  });
  return drawn.join('');
}

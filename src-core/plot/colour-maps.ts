/** Evenly spaced colours from the lowest value to the highest. None opposes red to green. */
const STOPS = {
  'Blue and red': ['#0b3a75', '#4f94c8', '#f7f7f5', '#dc7255', '#7d0c20'],
  Grey: ['#ffffff', '#000000'],
  'Purple and orange': ['#35115e', '#9289bd', '#f7f7f5', '#e8952d', '#7a3a06'],
  /** For magnitudes, which start at 0. */
  Rising: ['#fcfcf4', '#bfe3b8', '#45b0c2', '#2358a5', '#0a1a52'],
};

export type ColourMap = keyof typeof STOPS;

export const SIGNED_MAPS: ColourMap[] = ['Blue and red', 'Grey', 'Purple and orange'];
export const LEVELS = 255;

/** A pixel for each level, as ImageData holds it. */
export function lookUpTable(map: ColourMap): Uint32Array {
  const stops = STOPS[map].map((hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)));
  const bytes = new Uint8ClampedArray(4 * LEVELS);
  for (let level = 0; level < LEVELS; level++) {
    const position = (level / (LEVELS - 1)) * (stops.length - 1);
    const below = Math.min(stops.length - 2, Math.floor(position));
    const mix = (value: number, channel: number): number =>
      value + (position - below) * (stops[below + 1][channel] - value);
    bytes.set([...stops[below].map(mix), 255], 4 * level);
  }
  return new Uint32Array(bytes.buffer);
}

export function stopsOf(map: ColourMap): string[] {
  return STOPS[map];
}

/** Marsaglia and Tsang's ziggurat (J. Stat. Software 5, 2000): layers of one area under e^(−z²/2). */
export const LAYERS = 128;
/** Where the lowest layer gives way to the tail, and the area that then closes the top layer. */
export const TAIL_START = 3.442619855896652;
const LAYER_AREA = 0.00991256303533647;

export const bell = (z: number): number => Math.exp(-0.5 * z * z);

/** Each layer's half-width, from the lowest, which is widened to stand for the tail too, to 0. */
export const LAYER_WIDTHS = new Float64Array(LAYERS + 1);
LAYER_WIDTHS[0] = LAYER_AREA / bell(TAIL_START);
LAYER_WIDTHS[1] = TAIL_START;
for (let layer = 2; layer < LAYERS; layer++) {
  const below = LAYER_WIDTHS[layer - 1];
  LAYER_WIDTHS[layer] = Math.sqrt(-2 * Math.log(bell(below) + LAYER_AREA / below));
}

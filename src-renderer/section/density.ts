import type { SectionTile } from '../../src-main/workbench/api.ts';
import { CANVAS_FONT, type Palette } from '../styles/palette.ts';
import type { Range } from '../charts/plot.ts';
import { short } from '../text/numbers.ts';
import { LEVELS, lookUpTable, stopsOf, type ColourMap } from '../../src-core/plot/colour-maps.ts';
import type { Frame } from './frame.ts';

export const COLOUR_BAR_WIDTH = 50;

/** A tile in colour, a pixel a cell. Missing samples stay clear. */
export function densityImage(
  tile: SectionTile,
  map: ColourMap,
  [low, high]: Range,
): OffscreenCanvas {
  const { values, rows } = tile;
  const columns = values.length / rows;
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  const table = lookUpTable(map);
  const scale = LEVELS / (high - low);
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      const level = (values[column * rows + row] - low) * scale;
      if (Number.isNaN(level)) continue;
      pixels[row * columns + column] = table[Math.max(0, Math.min(LEVELS - 1, level)) | 0];
    }
  }
  const canvas = new OffscreenCanvas(columns, rows);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

export function paintDensity(
  context: CanvasRenderingContext2D,
  frame: Frame,
  { traces, start, step, rows }: SectionTile,
  image: OffscreenCanvas,
): void {
  const [left, right] = [traces.first - traces.step / 2, traces.last + traces.step / 2];
  const [top, bottom] = [start - step / 2, start + (rows - 0.5) * step];
  const [x, y] = [frame.x(left), frame.y(top)];
  const [width, height] = [frame.x(right) - x, frame.y(bottom) - y];
  // Smoothing hides uneven pixels; once a trace is wide, it would only blur it into the next.
  context.imageSmoothingEnabled = width / image.width < 4;
  context.clearRect(x, y, width, height);
  context.drawImage(image, x, y, width, height);
}

export function paintColourBar(
  context: CanvasRenderingContext2D,
  { left, top, width, height }: Frame,
  map: ColourMap,
  [low, high]: Range,
  palette: Palette,
): void {
  const x = left + width + 7;
  const length = Math.min(height, 160);
  const gradient = context.createLinearGradient(0, top + length, 0, top);
  stopsOf(map).forEach((colour, i, stops) => gradient.addColorStop(i / (stops.length - 1), colour));
  context.fillStyle = gradient;
  context.fillRect(x, top, 8, length);
  // Enough to tell the ends of a narrow range apart.
  const digits =
    2 + Math.max(0, Math.min(4, Math.floor(Math.log10(Math.abs(high) / (high - low))) || 0));
  context.font = CANVAS_FONT;
  context.fillStyle = palette.muted;
  [high, (low + high) / 2, low].forEach((value, i) =>
    context.fillText(
      short(value, digits),
      x + 11,
      top + 9 + (i * (length - 10)) / 2,
      COLOUR_BAR_WIDTH - 9,
    ),
  );
}

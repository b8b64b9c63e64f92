import { encode as encodePng } from 'fast-png';
import { quantileOfSorted } from '../../../src-core/numerics/summary.ts';
import { LEVELS, lookUpTable, type ColourMap } from '../../../src-core/plot/colour-maps.ts';
import { createFlushScale } from '../../../src-core/plot/scale.ts';
import { element, text } from '../../../src-core/plot/svg.ts';
import { figure, recordUnit, timeAxis } from '../../../src-core/units/figures.ts';
import type { SectionRaster } from './section-raster.ts';

const SIZE = { width: 960, height: 480 };
const FRAME = { left: 62, right: 870, top: 30, bottom: 436 };
const CENTRED = { 'text-anchor': 'middle' };
/** The colours saturate at this quantile of the magnitudes, so that a few peaks hide nothing. */
const CLIP = 0.99;
/** The palette's last entry, grey, marks a missing sample. */
const MISSING = LEVELS;
const GREY = [200, 200, 200];

/** The window's colours, so that the two never seem to differ in polarity. */
function paletteOf(map: ColourMap): number[][] {
  const bytes = new Uint8Array(lookUpTable(map).buffer);
  const levels = Array.from({ length: LEVELS }, (_, level) => [
    ...bytes.subarray(4 * level, 4 * level + 3),
  ]);
  return [...levels, GREY];
}

/** One layer of a line as an image with axes and a colour bar, in SVG. An `absolute` one is far from 0. */
export function sectionPlot(
  raster: SectionRaster,
  layer: number,
  title: string,
  dt: number,
  absolute = false,
): string {
  const { axis, numbers, rows, top, bottom } = raster;
  const { symbol, factor } = timeAxis(recordUnit(dt));
  const cells = raster.cells[layer];
  const magnitudes = cells
    .filter((value) => Math.abs(value) > 0)
    .map(Math.abs)
    .sort();
  const high = magnitudes.length > 0 ? quantileOfSorted(magnitudes, CLIP) : 1;
  const floor = absolute ? Math.min(quantileOfSorted(magnitudes, 1 - CLIP), CLIP * high) : 0;
  const low = cells.some((value) => value < 0) ? -high : floor;
  const palette = paletteOf(low < 0 ? 'Blue and red' : 'Rising');
  const levels = Uint8Array.from(cells, (value) =>
    Number.isNaN(value)
      ? MISSING
      : Math.round((MISSING - 1) * Math.max(0, Math.min(1, (value - low) / (high - low)))),
  );
  function image(pixels: Uint8Array, height: number, box: Record<string, number>): string {
    const width = pixels.length / height;
    const png = Buffer.from(encodePng({ width, height, data: pixels, channels: 1, palette }));
    const href = `data:image/png;base64,${png.toString('base64')}`;
    const style = 'image-rendering: pixelated';
    return (
      element('image', { ...box, href, style, preserveAspectRatio: 'none' }) +
      element('rect', { ...box, fill: 'none', stroke: '#888' })
    );
  }

  const box = { y: FRAME.top, height: FRAME.bottom - FRAME.top };
  const ramp = Uint8Array.from({ length: MISSING }, (_, row) => MISSING - 1 - row);
  const content = [
    text(title, FRAME.left, FRAME.top - 10, { 'font-weight': 'bold' }),
    image(levels, rows, { ...box, x: FRAME.left, width: FRAME.right - FRAME.left }),
    ...columnTicks(numbers).map(
      ({ name, at }) =>
        tick(`M${at} ${FRAME.bottom}v4`) + text(name, at, FRAME.bottom + 17, CENTRED),
    ),
    ...ticks(factor * top, factor * bottom, FRAME.top, FRAME.bottom).map(
      ({ name, at }) =>
        tick(`M${FRAME.left} ${at}h-4`) +
        text(name, FRAME.left - 7, at + 4, { 'text-anchor': 'end' }),
    ),
    text(axis, (FRAME.left + FRAME.right) / 2, FRAME.bottom + 34, CENTRED),
    text(`Time (${symbol})`, -(FRAME.top + FRAME.bottom) / 2, 16, {
      ...CENTRED,
      transform: 'rotate(-90)',
    }),
    image(ramp, MISSING, { ...box, x: FRAME.right + 12, width: 12 }),
    text(figure(high), FRAME.right + 29, FRAME.top + 9),
    text(figure(low), FRAME.right + 29, FRAME.bottom),
  ];
  const viewBox = `0 0 ${SIZE.width} ${SIZE.height}`;
  const style = { 'font-family': 'sans-serif', 'font-size': 12, fill: '#222' };
  return element(
    'svg',
    { ...SIZE, viewBox, role: 'img', 'aria-label': title, ...style },
    content.join(''),
  );
}

function tick(d: string): string {
  return element('path', { d, stroke: '#888' });
}

/** The columns at or after round numbers, each under its own: a selection may have gaps. */
function columnTicks(numbers: number[]): { name: string; at: number }[] {
  const round = ticks(numbers[0], numbers[numbers.length - 1], 0, 1);
  const columns = new Set(round.map(({ value }) => numbers.findIndex((number) => number >= value)));
  // Where the gaps leave too few to read the axis by, its ends are named too.
  if (columns.size < 2) columns.add(0).add(numbers.length - 1);
  const width = (FRAME.right - FRAME.left) / numbers.length;
  return [...columns].map((column) => ({
    name: String(numbers[column]),
    at: Math.round(FRAME.left + (column + 0.5) * width),
  }));
}

/** Round values from `low` to `high`, and their pixels. An image's axes have no margin. */
function ticks(
  low: number,
  high: number,
  start: number,
  end: number,
): { value: number; name: string; at: number }[] {
  const scale = createFlushScale(low, high, start, end);
  return scale.ticks.map((one) => ({ ...one, at: Math.round(scale.position(one.value)) }));
}

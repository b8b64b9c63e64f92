import { encode as encodePng } from 'fast-png';
import { quantileOfSorted } from '../../../src-core/numerics/summary.ts';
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
const MISSING = 255;

type Colour = [number, number, number];
const GREY: Colour = [200, 200, 200];
const WHITE: Colour = [255, 255, 255];
const BLUE: Colour = [5, 48, 130];
const RED: Colour = [170, 30, 20];

function paletteThrough(colours: Colour[]): number[][] {
  const levels = Array.from({ length: MISSING }, (_, level) => {
    const position = (level / (MISSING - 1)) * (colours.length - 1);
    const [from, to] = [colours[Math.floor(position)], colours[Math.ceil(position)]];
    return from.map((part, k) => Math.floor(part + (position % 1) * (to[k] - part)));
  });
  return [...levels, GREY];
}

/** One layer of a line as an image with axes and a colour bar, in SVG. */
export function sectionPlot(
  raster: SectionRaster,
  layer: number,
  title: string,
  dt: number,
): string {
  const { traces, rows, top, bottom } = raster;
  const { symbol, factor } = timeAxis(recordUnit(dt));
  const cells = raster.cells[layer];
  const magnitudes = cells
    .filter((value) => Math.abs(value) > 0)
    .map(Math.abs)
    .sort();
  const high = magnitudes.length > 0 ? quantileOfSorted(magnitudes, CLIP) : 1;
  const low = cells.some((value) => value < 0) ? -high : 0;
  const palette = paletteThrough(low < 0 ? [RED, WHITE, BLUE] : [WHITE, BLUE]);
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

  const [first, last] = [traces[0], traces[traces.length - 1]];
  const halfColumn = (last - first) / (traces.length - 1) / 2;
  const across = ticks(first - halfColumn, last + halfColumn, FRAME.left, FRAME.right);
  const box = { y: FRAME.top, height: FRAME.bottom - FRAME.top };
  const ramp = Uint8Array.from({ length: MISSING }, (_, row) => MISSING - 1 - row);
  const content = [
    text(title, FRAME.left, FRAME.top - 10, { 'font-weight': 'bold' }),
    image(levels, rows, { ...box, x: FRAME.left, width: FRAME.right - FRAME.left }),
    ...across
      .filter(({ value }) => Number.isInteger(value))
      .map(
        ({ name, at }) =>
          tick(`M${at} ${FRAME.bottom}v4`) + text(name, at, FRAME.bottom + 17, CENTRED),
      ),
    ...ticks(factor * top, factor * bottom, FRAME.top, FRAME.bottom).map(
      ({ name, at }) =>
        tick(`M${FRAME.left} ${at}h-4`) +
        text(name, FRAME.left - 7, at + 4, { 'text-anchor': 'end' }),
    ),
    text('Trace', (FRAME.left + FRAME.right) / 2, FRAME.bottom + 34, CENTRED),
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

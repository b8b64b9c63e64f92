/** Figures for print: of one size and in the light palette, whatever the window is like. */
import { CANVAS_FONT, colourOf, PALETTES, type Colour, type Palette } from '../styles/palette.ts';
import type { Size } from './plot.ts';

/** At `scale` pixels to each of these, it spans a page of 180 mm at 300 dots an inch. */
const WIDTH = 720;
const SCALE = 3;
const LINE = 17;
const GAP = 12;
const KEY_WIDTH = 18;

export interface LegendEntry {
  label: string;
  colour: Colour;
  kind?: string;
}

export interface Sheet {
  width: number;
  /** Pixels of the image for each of the layout's. */
  scale: number;
  palette: Palette;
}

/** Draws a figure's plot afresh, as wide as the sheet. */
export type Draw = (sheet: Sheet) => HTMLCanvasElement | Promise<HTMLCanvasElement>;

export interface Heading {
  title: string;
  /** What it is of. */
  caption: string[];
  legend: LegendEntry[];
}

/** A context to paint on in the layout's pixels. */
export function blankCanvas({ width, height }: Size, scale: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * scale,
    height: height * scale,
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(scale, scale);
  return context;
}

/** Where each of some widths goes when they are set in lines, from line `first` on. */
function flow(widths: number[], first: number): { x: number; line: number }[] {
  let [x, line] = [GAP, first];
  return widths.map((width) => {
    if (x > GAP && x + width > WIDTH) [x, line] = [GAP, line + 1];
    x += width;
    return { x: x - width, line };
  });
}

function paintKey(context: CanvasRenderingContext2D, x: number, y: number, kind = 'line'): void {
  context.save();
  context.beginPath();
  if (kind === 'rings' || kind === 'stems') context.arc(x + KEY_WIDTH / 2, y, 3, 0, 2 * Math.PI);
  else {
    context.moveTo(x, y);
    context.lineTo(x + KEY_WIDTH, y);
  }
  context.lineWidth = kind === 'band' ? 9 : 1.5;
  context.globalAlpha = kind === 'band' ? 0.25 : 1;
  context.setLineDash(kind === 'dashed' ? [5, 3] : []);
  if (kind === 'stems') context.fill();
  context.stroke();
  context.restore();
}

/** A plot under its title, its caption and its legend. */
export async function figurePng(
  draw: Draw,
  { title, caption, legend }: Heading,
): Promise<Uint8Array> {
  const palette = PALETTES.light;
  const width = WIDTH - GAP;
  const plot = await draw({ width, scale: SCALE, palette });
  const ruler = Object.assign(blankCanvas({ width: 1, height: 1 }, 1), { font: CANVAS_FONT });
  const widthOf = (text: string): number => ruler.measureText(text).width;
  const parts = caption.map((part, i) => (i < caption.length - 1 ? `${part} · ` : part));
  const captionAt = flow(parts.map(widthOf), 2);
  const legendAt = flow(
    legend.map(({ label }) => KEY_WIDTH + 4 + widthOf(label) + GAP),
    (captionAt.at(-1)?.line ?? 1) + 1,
  );
  const top = LINE * ([...captionAt, ...legendAt].at(-1)?.line ?? 1) + GAP;
  const height = (width * plot.height) / plot.width;

  const context = blankCanvas({ width: WIDTH, height: top + height + 4 }, SCALE);
  const write = (text: string, x: number, line: number): void =>
    context.fillText(text, x, LINE * line + 2, WIDTH - x);
  context.fillStyle = palette.background;
  context.fillRect(0, 0, WIDTH, context.canvas.height);
  context.drawImage(plot, GAP / 2, top, width, height);
  context.fillStyle = palette.ink;
  context.font = '600 13px system-ui, sans-serif';
  write(title, GAP, 1);
  context.font = CANVAS_FONT;
  captionAt.forEach(({ x, line }, i) => write(parts[i], x, line));
  legendAt.forEach(({ x, line }, i) => {
    context.fillStyle = palette.ink;
    write(legend[i].label, x + KEY_WIDTH + 4, line);
    context.fillStyle = context.strokeStyle = colourOf(palette, legend[i].colour);
    paintKey(context, x, LINE * line - 2, legend[i].kind);
  });
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new Error('The image could not be made. Close other programs, and try again.');
  return new Uint8Array(await blob.arrayBuffer());
}

/** Such as run-3-trace-178-reflectivity: the parts that name a number, and the title. */
export function imageName({ title, caption }: Heading): string {
  const numbered = caption.flatMap(
    (part) => /^(runs?|trace|inline|crossline|time slice at) [-\d., ]+/i.exec(part)?.[0] ?? [],
  );
  const words = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return (
    [...new Set(numbered.map((part) => words(part).join('-'))), ...words(title).slice(0, 8)]
      .join('-')
      .slice(0, 120) || 'figure'
  );
}

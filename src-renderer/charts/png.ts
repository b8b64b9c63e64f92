import { CANVAS_FONT, colourOf, type Colour, type Palette } from '../styles/palette.ts';

const HEADING_HEIGHT = 26;
const GAP = 12;

export interface LegendEntry {
  label: string;
  colour: Colour;
  kind?: string;
}

/** A figure's canvas under its title and legend, which on screen are text beside it. */
export async function figurePng(
  source: HTMLCanvasElement,
  title: string,
  legend: LegendEntry[],
  palette: Palette,
): Promise<Uint8Array> {
  const scale = source.width / source.clientWidth;
  const headings = legend.length > 0 ? 2 : 1;
  const canvas = new OffscreenCanvas(
    source.width,
    source.height + headings * HEADING_HEIGHT * scale,
  );
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = palette.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(source, 0, canvas.height - source.height);
  context.scale(scale, scale);
  context.fillStyle = palette.ink;
  context.font = '600 13px system-ui, sans-serif';
  context.fillText(title, GAP, HEADING_HEIGHT - 8);
  context.font = CANVAS_FONT;
  const room = (source.clientWidth - GAP) / legend.length;
  let x = GAP;
  for (const { label, colour } of legend) {
    context.fillStyle = colourOf(palette, colour);
    context.fillRect(x, HEADING_HEIGHT + 8, GAP, 3);
    context.fillStyle = palette.ink;
    const width = Math.min(context.measureText(label).width, room - 2 * GAP - 4);
    context.fillText(label, x + GAP + 4, HEADING_HEIGHT + 13, width);
    x += width + 2 * GAP + 4;
  }
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

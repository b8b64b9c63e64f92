import { drawMap, type MapPanel } from './map.ts';
import { drawMarks, type Point } from './marks.ts';
import { drawPanel, type Panel } from './panel.ts';
import { element, pixels, text } from './svg.ts';

/** For what the samplers are measured against: the truth, a threshold, the paper's figures. */
export const REFERENCE_COLOUR = '#666666';

export interface Row {
  height: number;
  panels: (Panel | MapPanel)[];
}

const WIDTH = 960;
const PADDING = 14;
const LINE_HEIGHT = 20;
const KEY_WIDTH = 22;
/** An SVG cannot measure its own text; this is generous for a 12-pixel sans-serif. */
const CHARACTER_WIDTH = 7;

function drawLegend(rows: Row[], top: number): { content: string; bottom: number } {
  const series = rows.flatMap(({ panels }) =>
    panels.flatMap((panel) => ('series' in panel ? panel.series : [])),
  );
  let [x, y, content] = [PADDING, top, ''];
  for (const [name, entry] of new Map(series.map((entry) => [entry.name, entry]))) {
    if (name === undefined) continue;
    const width = KEY_WIDTH + CHARACTER_WIDTH * name.length + 20;
    if (x + width > WIDTH) [x, y] = [PADDING, y + LINE_HEIGHT];
    const single = ['dots', 'rings', 'stems'].includes(entry.mark);
    const points = (single ? [KEY_WIDTH / 2] : [0, KEY_WIDTH]).map((along): Point => [
      x + along,
      y - 4,
    ]);
    content += drawMarks({ ...entry, points }, y + 4) + text(name, x + KEY_WIDTH + 7, y);
    x += width;
  }
  return { content, bottom: y + LINE_HEIGHT / 2 };
}

/** A whole SVG document: a title, one legend, and rows of panels. */
export function drawFigure(title: string, rows: Row[]): string {
  const legend = drawLegend(rows, 48);
  let content =
    text(title, PADDING, 24, { 'font-size': 16, 'font-weight': 'bold' }) + legend.content;
  let top = legend.bottom;
  for (const { height, panels } of rows) {
    const unit = WIDTH / panels.reduce((total, { weight = 1 }) => total + weight, 0);
    let left = 0;
    for (const panel of panels) {
      const width = unit * (panel.weight ?? 1);
      const transform = `translate(${pixels(left)} ${top})`;
      const drawn =
        'series' in panel ? drawPanel(panel, width, height) : drawMap(panel, width, height);
      content += element('g', { transform }, drawn);
      left += width;
    }
    top += height;
  }
  const size = { width: WIDTH, height: top };
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${WIDTH} ${top}`,
    ...size,
    role: 'img',
    'aria-label': title,
    'font-family': 'sans-serif',
    'font-size': 12,
    'stroke-linecap': 'round',
    fill: '#222',
  };
  return element('svg', attributes, element('rect', { ...size, fill: '#fff' }) + content);
}

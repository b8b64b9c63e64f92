import type { Plugin } from 'chart.js';
import { spreadApart } from '../../src-core/plot/names.ts';
import { CANVAS_FONT, type Palette } from '../styles/palette.ts';
import type { Plot } from './plot.ts';

const LINE_HEIGHT = 11;

/** Draws a plot's levels and marks over its series. */
export function guides(current: () => { plot: Plot; palette: Palette }): Plugin<'line'> {
  return {
    id: 'guides',
    afterDatasetsDraw({ ctx, chartArea: { left, right, top, bottom }, scales }) {
      const { plot, palette } = current();
      ctx.save();
      ctx.strokeStyle = palette.muted;
      ctx.fillStyle = palette.ink;
      ctx.font = CANVAS_FONT;
      ctx.textBaseline = 'top';
      ctx.setLineDash([3, 3]);
      ctx.beginPath();
      for (const level of plot.levels ?? []) {
        const y = scales.y.getPixelForValue(level);
        if (y < top || y > bottom) continue;
        ctx.moveTo(left, y);
        ctx.lineTo(right, y);
      }
      const marks = (plot.marks ?? [])
        .map(({ x, label }) => ({ x: scales.x.getPixelForValue(x), label }))
        .filter(({ x }) => x >= left && x <= right)
        .sort((a, b) => a.x - b.x);
      for (const { x } of marks) {
        ctx.moveTo(x, top);
        ctx.lineTo(x, bottom);
      }
      ctx.stroke();
      // Names hang from the top, so that each has room however close its neighbours are.
      const places = spreadApart(
        marks.map(({ x }) => x + 2),
        LINE_HEIGHT,
        left,
        right - LINE_HEIGHT,
      );
      Object.assign(ctx, { textAlign: 'right', lineWidth: 3, strokeStyle: palette.background });
      ctx.setLineDash([]);
      ctx.rotate(-Math.PI / 2);
      marks.forEach(({ label }, k) => {
        ctx.strokeText(label, -top - 2, places[k], bottom - top);
        ctx.fillText(label, -top - 2, places[k], bottom - top);
      });
      ctx.restore();
    },
  };
}

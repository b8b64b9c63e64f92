import type { Plugin } from 'chart.js';
import { CANVAS_FONT, type Palette } from '../styles/palette.ts';
import type { Plot } from './plot.ts';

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
      let free = left;
      for (const mark of plot.marks ?? []) {
        const x = scales.x.getPixelForValue(mark.x);
        if (x < left || x > right) continue;
        ctx.moveTo(x, top);
        ctx.lineTo(x, bottom);
        // A name that would overprint the last one waits until the user zooms in.
        const end = x + ctx.measureText(mark.label).width + 6;
        if (x < free || end > right) continue;
        ctx.fillText(mark.label, x + 3, top + 2);
        free = end;
      }
      ctx.stroke();
      ctx.restore();
    },
  };
}

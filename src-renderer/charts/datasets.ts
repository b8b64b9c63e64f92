import type { ChartDataset } from 'chart.js';
import { colourOf, type Palette } from '../styles/palette.ts';
import { visiblePoints, type Point, type Range, type Series } from './plot.ts';

const BUCKETS = 1500;
/** In hexadecimal, to follow a colour. */
const BAND_OPACITY = '40';

type Dataset = ChartDataset<'line', Point[]>;

/** A series as chart.js draws it. */
export function datasetsOf(series: Series, range: Range, palette: Palette): Dataset[] {
  const { label, kind = 'line', x, y, upper = y } = series;
  const colour = colourOf(palette, series.colour);
  const data = visiblePoints(x, y, range, BUCKETS);
  const line: Dataset = { label, data, borderColor: colour, backgroundColor: colour };
  switch (kind) {
    case 'line':
      return [line];
    case 'dashed':
      return [{ ...line, borderDash: [5, 3] }];
    case 'steps':
      return [{ ...line, stepped: 'middle' }];
    case 'rings':
      return [{ ...line, showLine: false, pointRadius: 3.5, backgroundColor: 'transparent' }];
    case 'stems': {
      const stems = data.flatMap((tip) => [{ x: tip.x, y: 0 }, tip, { x: tip.x, y: NaN }]);
      return [
        { ...line, showLine: false, pointRadius: 2 },
        { ...line, label: undefined, data: stems },
      ];
    }
    case 'band': {
      // Higher orders are drawn first, so lines lie over their bands.
      const edge = { borderWidth: 0, order: 1, backgroundColor: colour + BAND_OPACITY };
      return [
        { ...edge, data },
        { ...edge, data: visiblePoints(x, upper, range, BUCKETS), fill: '-1' },
      ];
    }
  }
}

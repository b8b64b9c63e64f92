import type { Chart, ChartOptions } from 'chart.js';
import { short } from '../text/numbers.ts';
import type { Palette } from '../styles/palette.ts';
import type { Plot, Range } from './plot.ts';

/** The same on every chart, so that the time axes of a stack line up. */
const Y_AXIS_WIDTH = 66;

type Scale = NonNullable<NonNullable<ChartOptions<'line'>['scales']>[string]>;

function axis(text: string, palette: Palette, maxTicksLimit: number, whole = false): Scale {
  const font = { size: 11, family: 'system-ui, sans-serif' };
  return {
    type: 'linear',
    title: { display: true, text, font, color: palette.muted, padding: 0 },
    grid: { color: palette.grid, tickLength: 4 },
    border: { color: palette.muted },
    ticks: {
      font,
      color: palette.muted,
      maxRotation: 0,
      maxTicksLimit,
      precision: whole ? 0 : undefined,
      includeBounds: false,
      callback: (value) => short(Number(value), 7),
    },
  };
}

export function optionsOf(
  plot: Plot,
  view: { range: Range; limits: Range; onrange(range: Range): void },
  palette: Palette,
): ChartOptions<'line'> {
  const { range, limits, onrange } = view;
  const report = ({ chart }: { chart: Chart }): void =>
    onrange([chart.scales.x.min, chart.scales.x.max]);
  return {
    animation: false,
    maintainAspectRatio: false,
    parsing: false,
    layout: { padding: { top: 2, right: 18 } },
    elements: { line: { borderWidth: 1.25 }, point: { radius: 0, hoverRadius: 0 } },
    interaction: { mode: 'nearest', axis: 'x', intersect: false },
    scales: {
      x: {
        ...axis(plot.xLabel, palette, 12),
        min: range[0],
        max: range[1],
        afterFit: (scale) => (scale.paddingRight = 0),
      },
      y: {
        ...axis(plot.yLabel, palette, 7, plot.wholeY),
        ...(plot.logY && { type: 'logarithmic' }),
        reverse: plot.downwards,
        min: plot.yRange?.[0],
        max: plot.yRange?.[1],
        afterFit: (scale) => (scale.width = Y_AXIS_WIDTH),
      } as Scale,
    },
    plugins: {
      tooltip: {
        filter: ({ dataset }) => dataset.label !== undefined,
        callbacks: {
          title: ([item]) => item && `${plot.xLabel}: ${short(item.parsed.x, 7)}`,
          label: ({ dataset, parsed }) => `${dataset.label}: ${short(parsed.y, 4)}`,
        },
      },
      zoom: {
        limits: { x: { min: limits[0], max: limits[1] } },
        pan: { enabled: true, mode: 'x', modifierKey: 'shift', onPan: report },
        zoom: {
          mode: 'x',
          drag: { enabled: true, threshold: 6 },
          wheel: { enabled: true, modifierKey: 'ctrl' },
          onZoom: report,
        },
      },
    },
  };
}

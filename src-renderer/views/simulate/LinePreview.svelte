<!-- @component A log, and the line that it would make, drawn here as the settings are typed. -->
<script lang="ts">
  import { simulateLogLine } from '../../../src-core/simulation/log-line.ts';
  import type { ReadLog } from '../../../src-core/simulation/read-log.ts';
  import type { LogLineSettings } from '../../../src-core/simulation/settings.ts';
  import { standardDeviation } from '../../../src-core/numerics/summary.ts';
  import { endToEnd } from '../../../src-core/planning/series.ts';
  import type { SectionTile } from '../../../src-main/workbench/api.ts';
  import Chart from '../../charts/Chart.svelte';
  import Drawing from '../../charts/Drawing.svelte';
  import { TIME, type Plot, type Size } from '../../charts/plot.ts';
  import Notes from '../../controls/Notes.svelte';
  import Problem from '../../controls/Problem.svelte';
  import { densityImage, paintDensity } from '../../section/density.ts';
  import { Frame, wholeOf } from '../../section/frame.ts';
  import { paintSectionAxes } from '../../section/picture.svelte.ts';
  import { settled } from '../../state/resource.svelte.ts';
  import type { Palette } from '../../styles/palette.ts';
  import { messageOf } from '../../text/runs.ts';

  /** A longer line is previewed by a shorter one like it, so that typing never waits. */
  const MOST_TRACES = 60;
  /** The colours saturate at this many sds. */
  const CLIP = 3;

  let { log, settings }: { log: ReadLog; settings?: LogLineSettings } = $props();
  const asked = settled(() => settings);

  const impedance: Plot = $derived({
    title: 'The log',
    xLabel: TIME,
    yLabel: 'Impedance',
    series: [{ colour: 0, x: log.time.map((time) => time - log.time[0]), y: log.impedance }],
  });

  const tile = $derived.by((): SectionTile | string => {
    if (!asked.value) return 'Correct the marked field to see a preview.';
    const last = Math.min(asked.value.traces, MOST_TRACES);
    try {
      const { data } = simulateLogLine(log, { ...asked.value, traces: last });
      const grid = { traces: { first: 1, last, step: 1 }, start: 0, step: asked.value.dt };
      return {
        ...grid,
        rows: data[0].length,
        values: Float32Array.from(endToEnd(data)),
        positions: [],
      };
    } catch (error) {
      return messageOf(error);
    }
  });

  function paint(context: CanvasRenderingContext2D, size: Size, palette: Palette): void {
    if (typeof tile === 'string') return;
    const { traces, step: dt, rows, values } = tile;
    const clip = CLIP * standardDeviation(values);
    const frame = new Frame(wholeOf({ traces, start: 0, end: (rows - 1) * dt, dt, clip }), size);
    paintDensity(context, frame, tile, densityImage(tile, 'Blue and red', [-clip, clip]));
    paintSectionAxes(context, frame, palette);
  }
</script>

{#if typeof tile === 'string'}
  <Problem text={tile} />
{:else}
  {@const title = (asked.value?.traces ?? 0) > MOST_TRACES ? 'A shorter line like it' : 'The line'}
  <Drawing {title} description={title} grow={2.5} {paint} />
{/if}
<Chart plot={impedance} />
<Notes notes={log.notes} />

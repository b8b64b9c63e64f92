<!-- @component The spike indicators q, a row a draw and a band a chain. A steady spike is a stripe. -->
<script lang="ts">
  import type { SpikeRaster } from '../../../src-core/results/spike-raster.ts';
  import Drawing from '../../charts/Drawing.svelte';
  import { colourOf, type Palette } from '../../styles/palette.ts';
  import { TIME, type Size } from '../../charts/plot.ts';
  import { paintAxes } from '../../section/axes.ts';
  import { Frame } from '../../section/frame.ts';

  /** Sites of several traces are too many to tell apart, so only the first are shown. */
  const MOST_SHARED_SITES = 600;

  let { raster }: { raster: SpikeRaster } = $props();

  function paint(context: CanvasRenderingContext2D, size: Size, palette: Palette): void {
    const { chains, axis } = raster;
    const sites = axis ? raster.sites : Math.min(raster.sites, MOST_SHARED_SITES);
    const { t0, dt } = axis ?? { t0: 1, dt: 1 };
    const frame = new Frame(
      { x: [t0 - dt / 2, t0 + (sites - 0.5) * dt], y: [0.5, chains.length + 0.5] },
      size,
    );
    const width = frame.width / sites;
    chains.forEach((draws, chain) => {
      const height = (frame.height / chains.length - 2) / draws.length;
      context.fillStyle = colourOf(palette, chain);
      draws.forEach((spikes, row) => {
        const y = frame.y(chain + 0.5) + 1 + row * height;
        for (const site of spikes) {
          if (site < sites) context.fillRect(frame.left + site * width, y, width, height);
        }
      });
    });
    const x = { label: axis ? TIME : `Site: the first ${sites} of the wavelet's traces` };
    paintAxes(context, frame, { x, y: { label: 'Chain', whole: true } }, palette);
  }
</script>

<Drawing
  title="Spikes (q), draw by draw"
  description="Where each chain's draws have spikes"
  grow={1.3}
  {paint}
/>

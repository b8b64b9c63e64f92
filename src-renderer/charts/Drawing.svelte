<!-- @component A figure that is painted by hand, in the same way on the screen and for print. -->
<script lang="ts">
  import { theme } from '../state/theme.svelte.ts';
  import type { Palette } from '../styles/palette.ts';
  import Canvas from './Canvas.svelte';
  import Figure from './Figure.svelte';
  import type { Size } from './plot.ts';
  import { blankCanvas, type Sheet } from './png.ts';

  interface Props {
    title: string;
    /** For those who cannot see it. */
    description: string;
    grow?: number;
    paint(context: CanvasRenderingContext2D, size: Size, palette: Palette): void;
  }

  let { title, description, grow, paint }: Props = $props();
  let size = $state({ width: 0, height: 0 });

  function draw({ width, scale, palette }: Sheet): HTMLCanvasElement {
    const sheet = { width, height: width / 2 };
    const context = blankCanvas(sheet, scale);
    paint(context, sheet, palette);
    return context.canvas;
  }
</script>

<Figure {title} {grow} {draw}>
  <Canvas
    bind:size
    paint={(context) => paint(context, size, theme.palette)}
    role="img"
    aria-label={description}
  />
</Figure>

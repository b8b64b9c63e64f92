<!-- @component A canvas that fills its figure, and is painted again when what `paint` reads changes. -->
<script lang="ts">
  import type { HTMLCanvasAttributes } from 'svelte/elements';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Size } from './plot.ts';

  interface Props extends HTMLCanvasAttributes {
    /** In CSS pixels. */
    size: Size;
    paint(context: CanvasRenderingContext2D): void;
  }

  let { size = $bindable(), paint, ...attributes }: Props = $props();
  let canvas: HTMLCanvasElement;

  $effect(() => {
    const ratio = devicePixelRatio.current ?? 1;
    const context = canvas.getContext('2d');
    if (!context || size.width === 0) return;
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * ratio));
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.scale(ratio, ratio);
    paint(context);
  });
</script>

<canvas
  bind:this={canvas}
  bind:clientWidth={size.width}
  bind:clientHeight={size.height}
  {...attributes}
></canvas>

<style>
  canvas {
    display: block;
    width: 100%;
    height: 100%;
    cursor: crosshair;
    touch-action: none;
  }
</style>

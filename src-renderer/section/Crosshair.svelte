<!-- @component The cursor that linked sections share. It lies over the canvas, which it never repaints. -->
<script lang="ts">
  import type { Frame, Place } from './frame.ts';

  let { frame, place, text }: { frame: Frame; place: Place; text: string } = $props();
</script>

<div
  style:left="{frame.left}px"
  style:top="{frame.top}px"
  style:width="{frame.width}px"
  style:height="{frame.height}px"
>
  <i class="down" style:translate="{frame.x(place.trace) - frame.left}px"></i>
  <i class="across" style:translate="0 {frame.y(place.time) - frame.top}px"></i>
  {#if text}<p class="panel small" data-readout>{text}</p>{/if}
</div>

<style>
  div,
  i,
  p {
    position: absolute;
    overflow: hidden;
    pointer-events: none;
  }
  i {
    background: #808080c0;
  }
  .down {
    width: 1px;
    height: 100%;
  }
  .across {
    width: 100%;
    height: 1px;
  }
  p {
    right: 4px;
    bottom: 4px;
    padding: 1px 6px;
  }
</style>

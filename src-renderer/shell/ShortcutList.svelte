<script lang="ts">
  import Facts from '../controls/Facts.svelte';
  import { SHORTCUTS } from './shortcuts.ts';

  const rows = [
    ...SHORTCUTS.map(({ keys, does }) => [keys, does]),
    ['Alt+1 to Alt+9', 'Go to a view'],
    ['Arrows, + and −, 0', 'Pan, zoom and reset the chart or section in focus'],
    ['Wheel', 'Zoom a section; with Ctrl, a chart'],
    ['Drag', 'Select in the Data view, pan other sections, zoom a chart'],
    ['Shift+drag', 'Pan'],
    ['Double click', 'Show the whole of a chart'],
  ];
</script>

<Facts {rows} />
<p class="muted small">On a Mac, Cmd stands for Ctrl.</p>

import type { Cut, SourceView } from '../../src-main/workbench/api.ts';
import type { ColourMap } from '../../src-core/plot/colour-maps.ts';
import type { Place, Viewport } from './frame.ts';

/** Below this many traces, wiggles read better than colour. */
const MOST_TRACES_AS_WIGGLES = 40;

/** How some sections are shown. Those that share one are linked: in view, cursor and style. */
export class Look {
  /** Undefined for the whole section. */
  view = $state.raw<Viewport>();
  cursor = $state.raw<Place>();
  /** The plane through a volume. */
  cut = $state.raw<Cut>();
  style = $state<'Density' | 'Wiggle'>('Density');
  map = $state<ColourMap>('Blue and red');
  gainDb = $state(0);

  constructor(traces: number) {
    if (traces <= MOST_TRACES_AS_WIGGLES) this.style = 'Wiggle';
  }
}

const looks = new WeakMap<SourceView, Look>();

/** A source keeps its zoom and its gain for as long as it is open. */
export function lookAt(source: SourceView): Look {
  const look = looks.get(source) ?? new Look(source.info.traces);
  looks.set(source, look);
  return look;
}

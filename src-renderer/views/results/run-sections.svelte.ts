import type { Cut, RunLayer, SectionExtent, VolumeGrid } from '../../../src-main/workbench/api.ts';
import { call } from '../../bridge/calls.svelte.ts';
import { cutExtent } from '../../section/cuts.ts';
import type { Look } from '../../section/look.svelte.ts';
import { Resource } from '../../state/resource.svelte.ts';

interface Loaded {
  grid: VolumeGrid | null;
  /** By layer. */
  extents: Record<string, SectionExtent>;
}

async function load(run: number, layers: RunLayer[]): Promise<Loaded> {
  const [grid, ...extents] = await Promise.all([
    call('volumeGrid', { run }),
    ...[...new Set(layers)].map(
      async (layer) => [layer, await call('sectionExtent', { of: { run, layer } })] as const,
    ),
  ]);
  return { grid, extents: Object.fromEntries(extents) };
}

/** The extents of some of a run's layers and, in a volume, the plane that is shown. */
export class RunSections {
  readonly loaded: Resource<Loaded>;
  readonly cut?: Cut;
  private readonly look: Look;

  /** Make it while a component initialises. */
  constructor(asked: () => { run: number; layers: RunLayer[]; look: Look }) {
    const { run, layers, look } = $derived(asked());
    this.look = $derived(look);
    this.loaded = new Resource(() => load(run, layers));
    const grid = $derived(this.loaded.value?.grid);
    this.cut = $derived(
      grid ? (look.cut ?? { along: 'inline', at: grid.inlines.first }) : undefined,
    );
  }

  /** A layer's extent in the plane that is shown. */
  inCut(extent: SectionExtent): SectionExtent {
    const grid = this.loaded.value?.grid;
    return grid && this.cut ? cutExtent(extent, grid, this.cut.along) : extent;
  }

  readonly moveCut = (next: Cut): void => {
    if (next.along !== this.cut?.along) this.look.view = this.look.cursor = undefined;
    this.look.cut = next;
  };
}

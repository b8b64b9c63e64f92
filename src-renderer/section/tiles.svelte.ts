import type { Cut, SectionOf, SectionTile, TileGrid } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import { messageOf } from '../text/runs.ts';
import { covers } from './frame.ts';

/** Loads what is in view, one request at a time; views passed through meanwhile are never loaded. */
export class Tiles {
  /** The first tile stays behind the latest, to fill the edges until that has caught up. */
  first = $state.raw<SectionTile>();
  latest = $state.raw<SectionTile>();
  /** The plane through a volume that they are of. */
  cut = $state.raw<Cut>();
  problem = $state<string>();
  private readonly of: SectionOf;
  private wanted?: { needed: TileGrid; padded: TileGrid; cut?: Cut; revision?: number };
  private revision?: number;
  private busy = false;

  constructor(of: SectionOf) {
    this.of = of;
  }

  async want(needed: TileGrid, padded: TileGrid, cut?: Cut, revision?: number): Promise<void> {
    this.wanted = { needed, padded, cut, revision };
    if (this.busy) return;
    this.busy = true;
    try {
      for (let wanted; (wanted = this.takeWanted());) {
        const { needed, padded, cut, revision } = wanted;
        const moved = cut?.at !== this.cut?.at || revision !== this.revision;
        if (!moved && this.latest && covers(this.latest, needed)) continue;
        this.latest = await call('sectionTile', { of: this.of, grid: padded, cut });
        if (moved || !this.first) this.first = this.latest;
        this.cut = cut;
        this.revision = revision;
        this.problem = undefined;
      }
    } catch (error) {
      this.problem = messageOf(error);
    } finally {
      this.busy = false;
    }
  }

  private takeWanted(): Tiles['wanted'] {
    const { wanted } = this;
    this.wanted = undefined;
    return wanted;
  }
}

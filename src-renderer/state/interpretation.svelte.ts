import type {
  HorizonRecord,
  LaidHorizons,
  ProjectView,
  ProjectWell,
  SourceOrRun,
  WellPlace,
} from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';

/** The project's wells and horizons, and where they lie on some traces. */
class Interpretation {
  wells = $state.raw<ProjectWell[]>([]);
  horizons = $state.raw<HorizonRecord[]>([]);
  /** Whether sections show them. */
  drawn = $state(true);
  readonly isEmpty = $derived(this.wells.length + this.horizons.length === 0);
  /** Changes whenever any of them does. */
  private state = $state('');
  /** Several sections ask the same at once. Only the latest answer of each kind is kept. */
  private readonly answers: Record<string, { key: string; answer: Promise<unknown> } | undefined> =
    {};

  adopt({ path, wells, horizons }: ProjectView): void {
    const state = JSON.stringify([path, wells, horizons]);
    if (state !== this.state) [this.state, this.wells, this.horizons] = [state, wells, horizons];
  }

  /** Sees a change to them through. */
  async changing<T>(change: Promise<T>): Promise<T> {
    const outcome = await change;
    this.adopt(await call('viewProject', {}));
    return outcome;
  }

  wellsOn(of: SourceOrRun): Promise<WellPlace[]> {
    return this.asked('wells', of, () => call('placeWells', { of }));
  }

  horizonsOn(of: SourceOrRun): Promise<LaidHorizons> {
    return this.asked('horizons', of, () => call('layHorizons', { of }));
  }

  private asked<T>(kind: string, of: SourceOrRun, ask: () => Promise<T>): Promise<T> {
    const key = JSON.stringify(of) + this.state;
    const known = this.answers[kind];
    if (known?.key === key) return known.answer as Promise<T>;
    const answer = ask();
    this.answers[kind] = { key, answer };
    answer.catch(() => (this.answers[kind] = undefined));
    return answer;
  }
}

export const interpretation = new Interpretation();

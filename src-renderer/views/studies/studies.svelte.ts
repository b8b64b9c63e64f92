import type { StudiesView } from '../../../src-main/workbench/api.ts';
import { call } from '../../bridge/calls.svelte.ts';
import { fieldOf, parseField } from '../../text/fields.ts';
import { messageOf } from '../../text/runs.ts';

/** The form, and the main process's studies, which go on through other views and reloads. */
class Studies {
  name = $state('trap');
  seed = $state('1');
  quick = $state(true);
  view = $state.raw<StudiesView>();
  /** Why the last one failed. */
  failure = $state<string>();

  readonly reading: { seed?: number; problem?: string } = $derived.by(() => {
    try {
      return { seed: parseField(fieldOf('--seed'), this.seed).seed ?? 1 };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  });

  /** Takes up what an earlier page left: the form shows the study under way, or else the latest. */
  resume(): Promise<void> {
    return this.following(async () => {
      if (this.view) return;
      const { running, finished } = (this.view = await call('viewStudies', {}));
      const request = running ?? finished.at(-1)?.request;
      if (request) Object.assign(this, { ...request, seed: String(request.seed) });
    });
  }

  start(): Promise<void> {
    return this.following(async () => {
      const { name, quick } = this;
      const { seed } = this.reading;
      if (seed === undefined) return;
      this.failure = undefined;
      this.view = { finished: this.view?.finished ?? [], running: { name, quick, seed } };
      await call('runStudy', { name, quick, seed });
    });
  }

  /** Does something, and then keeps up until no study is under way. */
  private async following(begin: () => Promise<void>): Promise<void> {
    try {
      await begin();
      while ((this.view = await call('viewStudies', {})).running) await call('awaitStudy', {});
    } catch (error) {
      this.failure = messageOf(error);
      this.view &&= { ...this.view, running: null };
    }
  }
}

export const studies = new Studies();

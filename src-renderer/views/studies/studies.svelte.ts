import { SvelteMap } from 'svelte/reactivity';
import { parseNumber } from '../../../src-core/settings/text.ts';
import type { StudyResult } from '../../../src-core/studies/study.ts';
import { call } from '../../bridge/calls.svelte.ts';
import { messageOf } from '../../text/runs.ts';

/** A study goes on, and its result stays, while other views are shown. */
class Studies {
  name = $state('trap');
  seed = $state('1');
  quick = $state(true);
  running = $state<string>();
  problem = $state<string>();
  readonly results = new SvelteMap<string, StudyResult>();

  async start(): Promise<void> {
    const { name, quick } = this;
    [this.running, this.problem] = [name, undefined];
    try {
      const result = await call('runStudy', {
        name,
        quick,
        seed: parseNumber(this.seed, 'The seed'),
      });
      if (result) this.results.set(name, result);
    } catch (error) {
      this.problem = messageOf(error);
    } finally {
      this.running = undefined;
    }
  }
}

export const studies = new Studies();

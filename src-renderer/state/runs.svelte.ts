import { SvelteMap } from 'svelte/reactivity';
import type { TieRequest } from '../../src-core/tie/settings.ts';
import type { RunEvent, RunRecord, RunRequest } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import { isUnfinished } from '../text/runs.ts';
import { go } from './navigation.svelte.ts';
import { notices } from './notices.svelte.ts';

export type ProgressReport = Extract<RunEvent, { type: 'progress' }>;

/** Drawing every preview would take time from the sampling, and from the user's input. */
const PREVIEW_INTERVAL_MS = 500;

/** The project's runs. Their status changes here and nowhere else. */
class Runs {
  /** Oldest first. */
  list = $state.raw<RunRecord[]>([]);
  readonly progress = new SvelteMap<number, ProgressReport>();
  /** The one in the Results view. */
  openId = $state<number>();
  /** Those ticked for comparison, in the order of ticking. */
  ticked = $state.raw<number[]>([]);
  readonly open = $derived(this.list.find(({ run }) => run === this.openId));
  /** Whether runs are under way that send no news, as those of another process do. */
  readonly silent = $derived(this.progress.size === 0 && this.list.some(isUnfinished));
  private previewedAt = -Infinity;

  replace(records: RunRecord[]): void {
    const known = this.list;
    this.list = [];
    this.put(records);
    const news = records.filter(
      ({ run, status }) =>
        status === 'interrupted' && !known.some((old) => old.run === run && old.status === status),
    );
    if (news.length > 0) this.offerToResume(news.map(({ run }) => run));
  }

  receive(event: RunEvent): void {
    if (event.type === 'run') return this.put([event.record]);
    const now = performance.now();
    const fresh = now - this.previewedAt > PREVIEW_INTERVAL_MS ? event.progress.preview : undefined;
    if (fresh) this.previewedAt = now;
    const preview = fresh ?? this.progress.get(event.run)?.progress.preview;
    this.progress.set(event.run, { ...event, progress: { ...event.progress, preview } });
  }

  show(run: number): void {
    this.openId = run;
    go('results');
  }

  async start(requests: RunRequest[]): Promise<void> {
    const records = await call('startRuns', { requests });
    // An event with later news of a run may have overtaken this reply.
    this.put(records.filter(({ run }) => !this.list.some((known) => known.run === run)));
    if (records.length > 1) this.ticked = records.map(({ run }) => run);
    this.show(records[0].run);
  }

  rerun(records: RunRecord[]): Promise<void> {
    return this.start(
      records.map(({ run, source, settings }) => ({
        source,
        settings: { ...settings, seed: undefined },
        name: `run ${run} with a new seed`,
      })),
    );
  }

  /** With `iterations`, the new total of a finished run. */
  async resume(run: number, iterations?: number): Promise<void> {
    await call('resumeRun', { run, iterations });
    this.show(run);
  }

  async applyTie(request: TieRequest): Promise<void> {
    const record = await call('applyTie', request);
    this.put([record]);
    this.show(record.run);
  }

  async describe(run: number, name: string, notes: string): Promise<void> {
    this.put([await call('describeRun', { run, name, notes })]);
  }

  async delete(ids: number[]): Promise<void> {
    await call('deleteRuns', { runs: ids });
    this.list = this.list.filter(({ run }) => !ids.includes(run));
    this.ticked = this.ticked.filter((run) => !ids.includes(run));
    notices.show({
      text:
        ids.length === 1 ? `Deleted #${ids[0]}.` : `Deleted ${ids.length} runs from #${ids[0]}.`,
      action: {
        label: 'Undo',
        perform: async () => this.put(await call('restoreRuns', { runs: ids })),
        decline: () => call('purgeRuns', { runs: ids }),
      },
    });
  }

  tick(run: number, on: boolean): void {
    const others = this.ticked.filter((other) => other !== run);
    this.ticked = on ? [...others, run] : others;
  }

  private offerToResume(ids: number[]): void {
    const perform = async (): Promise<void> => {
      for (const run of ids) await this.resume(run);
    };
    const text =
      ids.length === 1 ? `#${ids[0]} was interrupted.` : `${ids.length} runs were interrupted.`;
    notices.show({ text, action: { label: 'Go on', perform } });
  }

  private put(records: RunRecord[]): void {
    const others = this.list.filter(({ run }) => !records.some((record) => record.run === run));
    this.list = [...others, ...records].sort((a, b) => a.run - b.run);
    for (const record of records) if (!isUnfinished(record)) this.progress.delete(record.run);
  }
}

export const runs = new Runs();

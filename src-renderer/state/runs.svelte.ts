import { SvelteMap } from 'svelte/reactivity';
import type { TieRequest } from '../../src-core/tie/settings.ts';
import type { RunEvent, RunRecord, RunRequest } from '../../src-main/workbench/api.ts';
import { call } from '../bridge/calls.svelte.ts';
import { connection } from '../bridge/connection.svelte.ts';
import { outbox } from '../bridge/outbox.ts';
import { isUnfinished, OUT_OF_CONTACT, outcomeOf, type Outcome } from '../text/runs.ts';
import { go } from './navigation.svelte.ts';
import { notices, reporting, type Notice } from './notices.svelte.ts';
import { oneAtATime } from './one-at-a-time.ts';

export type ProgressReport = Extract<RunEvent, { type: 'progress' }>;

/** Of the table of runs, by a column's title. */
export interface Order {
  column: string;
  direction: 1 | -1;
}

export const NEWEST_FIRST: Order = { column: '#', direction: -1 };

export type Described = 'name' | 'notes';

/** Drawing every preview would take time from the sampling, and from the user's input. */
const PREVIEW_INTERVAL_MS = 500;

/** The project's runs. Their status changes here and nowhere else. */
class Runs {
  /** Oldest first. */
  list = $state.raw<RunRecord[]>([]);
  readonly progress = new SvelteMap<number, ProgressReport>();
  /** The one in the Results view. */
  openId = $state<number>();
  /** Where the user last was in a result. */
  page = $state.raw<{ run: number; tab: string; trace: number }>();
  /** The table's search and sort. */
  query = $state('');
  order = $state.raw(NEWEST_FIRST);
  private ticks = $state.raw<number[]>([]);
  /** As text, so that news of a run does not look like a change of ticks. */
  private readonly liveTicks = $derived(
    JSON.stringify(this.ticks.filter((id) => this.list.some(({ run }) => run === id))),
  );
  private readonly liveIds: number[] = $derived(JSON.parse(this.liveTicks));
  /** Names and notes that are typed but not yet saved, by run and field. */
  private readonly typed = new SvelteMap<string, string>();
  /** The deletions that can still be undone. */
  private deletions: { notice: Notice; records: RunRecord[] }[] = [];
  readonly open = $derived(this.list.find(({ run }) => run === this.openId));
  /** Whether runs are under way that send no news, as those of another process do. */
  readonly silent = $derived(
    !connection.lost && this.progress.size === 0 && this.list.some(isUnfinished),
  );
  private previewedAt = -Infinity;

  /** Those ticked for comparison, in the order of ticking. A run that has gone is not among them. */
  get ticked(): number[] {
    return this.liveIds;
  }

  set ticked(ids: number[]) {
    this.ticks = ids;
  }

  outcome(record: RunRecord): Outcome {
    return connection.lost && isUnfinished(record) ? OUT_OF_CONTACT : outcomeOf(record);
  }

  /** For another project, which numbers its runs afresh. */
  clear(): void {
    this.list = [];
    this.typed.clear();
  }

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
    const requests = records.map(({ run, source, settings }) => ({
      source,
      settings: { ...settings, seed: undefined },
      name: `run ${run} with a new seed`,
    }));
    return oneAtATime(`repeat ${records.map(({ run }) => run)}`, () => this.start(requests));
  }

  /** With `iterations`, the new total of a finished run. */
  async resume(run: number, iterations?: number): Promise<void> {
    await call('resumeRun', { run, iterations });
    this.show(run);
  }

  applyTie(request: TieRequest): Promise<void> {
    return oneAtATime(`tie ${request.run}`, async () => {
      const record = await call('applyTie', request);
      this.put([record]);
      this.show(record.run);
    });
  }

  described(record: RunRecord, field: Described): string {
    return this.typed.get(`${record.run} ${field}`) ?? record[field];
  }

  /** Saves one field. What is typed stands until it is saved, whatever news comes meanwhile. */
  describe(run: number, field: Described, text: string): void {
    const key = `${run} ${field}`;
    const save = async (): Promise<void> => {
      await call('describeRun', { run, [field]: text });
      this.list = this.list.map((one) => (one.run === run ? { ...one, [field]: text } : one));
      if (this.typed.get(key) === text) this.typed.delete(key);
    };
    this.typed.set(key, text);
    void outbox.post(key, async () => void (await reporting(save)));
  }

  delete(wanted: number[]): Promise<void> {
    return oneAtATime(`delete ${wanted}`, async () => {
      // Some may have been deleted in another window.
      this.replace((await call('viewProject', {})).runs);
      const records = this.list.filter(({ run }) => wanted.includes(run));
      const ids = records.map(({ run }) => run);
      if (ids.length === 0) return;
      await call('deleteRuns', { runs: ids });
      this.list = this.list.filter((record) => !ids.includes(record.run));
      this.ticked = this.ticked.filter((run) => !ids.includes(run));
      const notice = {
        text:
          ids.length === 1 ? `Deleted #${ids[0]}.` : `Deleted ${ids.length} runs from #${ids[0]}.`,
        action: {
          label: 'Undo',
          perform: async () => this.put(await call('restoreRuns', { runs: ids })),
          decline: () => call('purgeRuns', { runs: ids }),
        },
      };
      const offered = this.deletions.filter((deletion) => notices.list.includes(deletion.notice));
      this.deletions = [...offered, { notice, records }];
      notices.show(notice);
    });
  }

  /** The deleted runs of a source go with it. */
  withdrawUndo(source: number): void {
    for (const { notice, records } of this.deletions) {
      if (records.some((record) => record.source === source)) notices.dismiss(notice);
    }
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

import { InputError } from '../../src-core/errors.ts';
import type { Project } from '../store/project.ts';
import type { Perform } from '../tasks/project-tasks.ts';
import type { ActivityEvent } from './events.ts';
import type { WorkerPool } from './pool.ts';
import { PROGRESS_INTERVAL_MS } from './progress-pacer.ts';

/** Work that ends sooner than this would only make its bar flash. */
const UNANNOUNCED_MS = 400;

/** What a start, a tie, a comparison, an export or a deletion is lent while it lasts. */
export interface Activity {
  project: Project;
  perform: Perform;
  /** How many tasks can run at once. It has no effect on the result. */
  workers: number;
  signal: AbortSignal;
  report(fraction: number): void;
}

/** The long work of a project that is no run. Each piece tells its progress, and can be cancelled. */
export class Activities {
  private readonly project: Project;
  private readonly pool: WorkerPool;
  private readonly emit: (event: ActivityEvent) => void;
  private readonly underWay = new Map<number, { title: string; controller: AbortController }>();
  private lastId = 0;

  constructor(project: Project, pool: WorkerPool, emit: (event: ActivityEvent) => void) {
    this.project = project;
    this.pool = pool;
    this.emit = emit;
  }

  get titles(): string[] {
    return [...this.underWay.values()].map(({ title }) => title);
  }

  /** The title reads as in "Exporting run 3". */
  async run<T>(title: string, work: (activity: Activity) => Promise<T>): Promise<T> {
    const { project, pool } = this;
    const id = ++this.lastId;
    const controller = new AbortController();
    const { signal } = controller;
    let fraction = 0;
    let announced = false;
    const announce = (): void => {
      announced = true;
      timer = setTimeout(announce, PROGRESS_INTERVAL_MS);
      this.emit({ type: 'activity', id, title, fraction });
    };
    let timer = setTimeout(announce, UNANNOUNCED_MS);
    this.underWay.set(id, { title, controller });
    try {
      const perform = pool.performer(project.path, signal);
      const report = (latest: number): void => void (fraction = latest);
      return await work({ project, perform, workers: pool.size, signal, report });
    } finally {
      // Work that failed may have left tasks in flight.
      controller.abort();
      clearTimeout(timer);
      this.underWay.delete(id);
      if (announced) this.emit({ type: 'activity', id, title, fraction: null });
    }
  }

  cancel(id: number): void {
    const activity = this.underWay.get(id);
    activity?.controller.abort(new InputError(`${activity.title} was cancelled.`));
  }

  cancelAll(): void {
    for (const id of this.underWay.keys()) this.cancel(id);
  }
}

/** The activity, for work that is the stretch of it between two fractions. */
export function stretchOf(activity: Activity, from: number, to: number): Activity {
  return { ...activity, report: (fraction) => activity.report(from + fraction * (to - from)) };
}

/** Has all the workers do the blocks, and gives what they make in order, holding only a few at once. */
export async function* inOrder<Block, Output>(
  { workers, signal, report }: Activity,
  blocks: Block[],
  start: (block: Block) => Promise<Output>,
): AsyncIterable<Output> {
  const inFlight: Promise<Output>[] = [];
  for (let done = 0; done < blocks.length; report(++done / blocks.length)) {
    signal.throwIfAborted();
    // One more than there are workers, so that none waits while a result is put away.
    for (const block of blocks.slice(done + inFlight.length, done + workers + 1)) {
      const output = start(block);
      // Its failure is met when its place in the order comes.
      output.catch(() => {});
      inFlight.push(output);
    }
    yield await (inFlight.shift() as Promise<Output>);
  }
}

import { InputError } from '../../src-core/errors.ts';
import type { StudyRequest, StudyResult } from '../../src-core/studies/study.ts';
import type { FinishedStudy, StudiesView } from './api.ts';
import type { Workbench } from './workbench.ts';

/** Runs one study at a time on a worker, and keeps each one's latest result. Both outlive the page. */
export class Studies {
  private readonly finished = new Map<string, FinishedStudy>();
  private running?: { request: StudyRequest; stop: AbortController; result: Promise<StudyResult> };

  /** Null if it is cancelled. */
  async run(workbench: Workbench, request: StudyRequest): Promise<StudyResult | null> {
    this.cancel();
    const stop = new AbortController();
    const running = { request, stop, result: workbench.executor(stop.signal)('study', request) };
    this.running = running;
    try {
      const result = await running.result;
      this.finished.set(request.name, { request, result });
      return result;
    } catch (error) {
      if (stop.signal.aborted) return null;
      throw error;
    } finally {
      if (this.running === running) this.running = undefined;
    }
  }

  /** Waits for the study that is under way, and fails if it does. */
  async ended(): Promise<void> {
    const { running } = this;
    try {
      await running?.result;
    } catch (error) {
      if (!running?.stop.signal.aborted) throw error;
    }
  }

  cancel(): void {
    this.running?.stop.abort();
  }

  view(): StudiesView {
    return { running: this.running?.request ?? null, finished: [...this.finished.values()] };
  }

  result(name: string): StudyResult {
    const study = this.finished.get(name);
    if (study) return study.result;
    throw new InputError('That study has no result yet. Start it first.');
  }
}

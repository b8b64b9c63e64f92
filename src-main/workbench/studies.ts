import { InputError } from '../../src-core/errors.ts';
import type { StudyRequest, StudyResult } from '../../src-core/studies/study.ts';
import type { Workbench } from './workbench.ts';

/** Runs one study at a time on a worker, and keeps each one's latest result for export. */
export class Studies {
  private readonly results = new Map<string, StudyResult>();
  private running?: AbortController;

  /** Null if it is cancelled. */
  async run(workbench: Workbench, request: StudyRequest): Promise<StudyResult | null> {
    this.cancel();
    const { signal } = (this.running = new AbortController());
    try {
      const result = await workbench.executor(signal)('study', request);
      this.results.set(request.name, result);
      return result;
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    }
  }

  cancel(): void {
    this.running?.abort();
  }

  result(name: string): StudyResult {
    const result = this.results.get(name);
    if (result) return result;
    throw new InputError('That study has no result yet. Start it first.');
  }
}
